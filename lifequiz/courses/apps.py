from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "lifequiz.courses"

    def ready(self) -> None:
        from lifequiz.courses.work import previewed_variants, review_urls
        from lifequiz.practice.models import Mode
        from lifequiz.progress import sources

        # Homework's verdicts show at once, so only previews are withheld. Quizzes are sittings.
        sources.register(Mode.HOMEWORK, sources.Source(review_urls, previewed_variants))

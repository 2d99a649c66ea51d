from django.urls import path

from lifequiz.authoring.views import checks, editor, files, previews, problems, tables

app_name = "authoring"
urlpatterns = [
    path("", problems.home, name="home"),
    path("start/", problems.start, name="start"),
    path("functions/", editor.functions, name="functions"),
    path("import/", files.import_problems, name="import"),
    path("export/", files.export_all, name="export_all"),
    path("drafts/<int:id>/", editor.edit, name="edit"),
    path("drafts/<int:id>/preview/", previews.of_draft, name="preview"),
    path("drafts/<int:id>/check/", checks.check, name="check"),
    path("drafts/<int:id>/publish/", checks.publish, name="publish"),
    path("drafts/<int:id>/export/", files.export_draft, name="export_draft"),
    path("drafts/<int:id>/delete/", problems.delete, name="delete"),
    path("problems/<slug:slug>/", problems.problem, name="problem"),
    path("problems/<slug:slug>/preview/", previews.of_problem, name="problem_preview"),
    path("problems/<slug:slug>/export/", files.export_problem, name="export_problem"),
    path("problems/<slug:slug>/<int:number>/", problems.revision, name="revision"),
    path("tables/", tables.index, name="tables"),
    path("tables/uploads/<int:id>/", tables.upload, name="upload"),
    path("tables/<int:id>/", tables.table, name="table"),
    path("tables/<int:id>/delete/", tables.delete, name="delete_table"),
]

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.progress.records import keeps_to_life_tables


@personal_data.exports("progress")
def preferences(user: User) -> dict[str, bool]:
    return {"life_tables_only": keeps_to_life_tables(user)}

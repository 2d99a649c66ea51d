from playwright.sync_api import expect


def test_a_student_mends_a_pasted_table_downloads_it_and_takes_it_on(page, assert_accessible):
    page.goto("/lab/")
    box = page.get_by_role("textbox", name="Ages and figures")
    expect(box).to_be_hidden()
    page.get_by_label("Model", exact=True).select_option("pasted")
    box.fill("60 1000\n61 8oo\n62 400\n63 0")
    page.get_by_role("button", name="Show the table").click()
    expect(page.locator(".error")).to_contain_text("Line 2")
    expect(box).to_be_focused()
    expect(box).to_have_value("60 1000\n61 8oo\n62 400\n63 0")

    box.fill("60 1000\n61 800\n62 400\n63 0")
    page.get_by_role("button", name="Show the table").click()
    expect(page.locator(".stats dd")).to_have_text(["1.20", "1.70"])
    assert_accessible(page)

    box.fill("not yet submitted")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    assert download.value.suggested_filename == "table-your-table.csv"
    assert "60,1000,200,0.2,0.8,900,1700,1.2,1.7" in download.value.path().read_text("utf-8-sig")

    page.get_by_role("button", name="Within a year").click()
    expect(page.get_by_role("heading", name="Your table, from age 61 to 62")).to_be_visible()

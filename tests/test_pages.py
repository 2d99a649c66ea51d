def test_the_health_check_answers(client, db):
    assert client.get("/healthz").content == b"ok\n"

"""Build the wheel from the git URL of the last commit, install it elsewhere and use the site."""

import json
import os
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parents[1]
PIP_OPTIONS = ["--quiet", "--prefer-binary", "--disable-pip-version-check"]
PAGES = ["/", "/exams/", "/progress/", "/lab/", "/lab/fit/", "/notes/fractional-ages/"]


def output(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def build(folder):
    url = f"git+{ROOT.as_uri()}@{output('git', '-C', ROOT, 'rev-parse', 'HEAD').strip()}"
    output(sys.executable, "-m", "pip", "wheel", *PIP_OPTIONS, "--no-deps", "-w", folder, url)
    [wheel] = folder.glob("*.whl")
    return wheel


def committed(*folders):
    return output("git", "-C", ROOT, "ls-tree", "-r", "--name-only", "HEAD", *folders).splitlines()


def check_contents(wheel):
    assets = [f"lifequiz/{name}" for name in committed("templates", "static")]
    with zipfile.ZipFile(wheel) as archive:
        missing = {*committed("lifequiz", "problems"), *assets} - {*archive.namelist()}
    assert not missing, f"The wheel lacks {sorted(missing)}"


def check_site(address):
    """Any status but 200 raises."""
    browser = build_opener(HTTPCookieProcessor(), ProxyHandler({}))

    def text(url, form=None):
        body = form and urlencode(form).encode()
        with browser.open(urljoin(address, url), body, timeout=120) as reply:
            return reply.url, reply.read().decode(errors="replace")

    url, problem = text("/problems/fractional-udd/textbook/")
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', problem)[1]
    _, marked = text(url, {"csrfmiddlewaretoken": token, "part": 1, "answer": "0.019205"})
    assert "0.019205" in marked and "<math" in marked

    pages = problem + "".join(text(page)[1] for page in PAGES)
    assets = set(re.findall(r'"(/static/[^"]+)"', pages))
    for sheet in [asset for asset in assets if asset.endswith(".css")]:
        assets |= {urljoin(sheet, font) for font in re.findall(r'url\("(.+?)"\)', text(sheet)[1])}
    for asset in assets:
        assert re.search(r"\.[0-9a-f]{12}\.", asset), f"{asset} was not collected"
        text(asset)
    assert any("stix-two-math" in asset for asset in assets)
    return len(assets)


def main(folder):
    wheel = build(folder)
    check_contents(wheel)
    output(sys.executable, "-m", "venv", folder / "environment")
    scripts = folder / "environment" / "bin"
    output(scripts / "pip", "install", *PIP_OPTIONS, wheel)

    os.chdir(folder)
    os.environ.update(LIFEQUIZ_HOME=str(folder / "home"), DATABASE_URL="", PYTHONPATH="")
    serve = [scripts / "lifequiz", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            assets = check_site(re.search(r"http://\S+", server.stdout.readline())[0])
        finally:
            server.terminate()
    problems = json.loads(output(scripts / "lifequiz", "list_problems", "--json"))
    files = [name for name in committed("problems/bank") if name.endswith(".yaml")]
    assert {p["slug"] for p in problems} == {Path(name).stem for name in files}
    print(f"{wheel.name} serves {len(problems)} problems and {assets} static files.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))

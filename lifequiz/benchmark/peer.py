"""actuarialmath's side of the engine section. It runs apart, since it brings its own numpy."""

import json
import sys
import time
from importlib import import_module, metadata


def main() -> None:
    lives, ages, years = json.load(sys.stdin)
    life = import_module("actuarialmath").LifeTable(udd=True).set_table(l=dict(lives))
    began = time.process_time()
    # It takes no arrays.
    values = [life.p_r(int(x), r=x % 1, t=t) for x, t in zip(ages, years, strict=True)]
    seconds = time.process_time() - began
    json.dump([metadata.version("actuarialmath"), seconds, values], sys.stdout)


if __name__ == "__main__":
    main()

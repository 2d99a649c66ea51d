"""What a problem is. Knows nothing of students."""

import os

# The matrices here are tiny, and on a busy machine a pool of threads made one graduation take
# 1.4 s instead of 15 ms. numpy reads this when it is first imported.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

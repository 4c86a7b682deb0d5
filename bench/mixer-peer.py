"""Times pymixconsole for bench/mixer.ts. Prints its milliseconds for one mix at its best block size, as JSON."""
import json
import sys
import time

try:
    import numpy
    import pymixconsole
except ImportError as error:
    sys.exit(f"{sys.executable} cannot import pymixconsole: {error}. Name a Python in which it is installed.")

tracks, rate, seconds, count = map(int, sys.argv[1:])
noise = numpy.random.rand(seconds * rate, tracks) - 0.5


def milliseconds(block_size):
    console = pymixconsole.Console(block_size=block_size, sample_rate=rate, num_channels=tracks)
    # The first block has numba compile the processors, which is not counted.
    console.process_block(noise[:block_size])
    start = time.perf_counter()
    for _ in range(count):
        console.randomize()
        for at in range(0, len(noise), block_size):
            console.process_block(noise[at : at + block_size])
    return round(1000 * (time.perf_counter() - start) / count)


# Each of these divides the sound into whole blocks. The last takes all of it at once.
ms, block_size = min((milliseconds(size), size) for size in (rate // 10, rate, len(noise)))
print(json.dumps({"ms": ms, "blockSize": block_size}))

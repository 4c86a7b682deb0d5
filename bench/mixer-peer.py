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
frames = seconds * rate


def milliseconds(block_size):
    """It takes only whole blocks, so the time of the blocks that it is given is scaled to the length of the sound."""
    noise = numpy.random.rand(round(frames / block_size) * block_size, tracks) - 0.5
    console = pymixconsole.Console(block_size=block_size, sample_rate=rate, num_channels=tracks)
    # The first block has numba compile the processors, which is not counted.
    console.process_block(noise[:block_size])
    start = time.perf_counter()
    for _ in range(count):
        console.randomize()
        for at in range(0, len(noise), block_size):
            console.process_block(noise[at : at + block_size])
    return round(1000 * (time.perf_counter() - start) / count * frames / len(noise))


# A block must be a power of two.
ms, block_size = min((milliseconds(2**power), 2**power) for power in (13, 15, 17, 19) if 2**power <= frames)
print(json.dumps({"ms": ms, "blockSize": block_size}))

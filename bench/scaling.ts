// How compile time and memory grow with ten times the partials. Each size is measured in a process of its own.
import { execFileSync } from 'node:child_process'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { additive } from './graphs.ts'
import { report, timeOf } from './support.ts'

/** All that one call allocates on the heap, whether or not it is collected again. */
function allocatedBy(work: () => unknown): number {
  const profiler = new GCProfiler()
  const before = getHeapStatistics().used_heap_size
  profiler.start()
  work()
  const after = getHeapStatistics().used_heap_size
  const freed = profiler
    .stop()
    .statistics.map((gc) => gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize)
  return after - before + freed.reduce((sum, bytes) => sum + bytes, 0)
}

const [size] = process.argv.slice(2)
if (size !== undefined) {
  const compile = (): unknown => additive(Number(size)).build().toBytes()
  console.log(JSON.stringify([timeOf(compile), allocatedBy(compile) / 2 ** 20]))
} else {
  const measure = (partials: number): [number, number] =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, process.argv[1], String(partials)], { encoding: 'utf8' }),
    )
  const rows = [200, 800, 2000].map((partials) => {
    const [small, large] = [measure(partials), measure(10 * partials)]
    return [
      `${partials} and ${10 * partials}`,
      small[0],
      large[0],
      large[0] / small[0],
      small[1],
      large[1],
      large[1] / small[1],
    ]
  })
  report('Scaling', ['partials', 'ms', 'ms', 'times the time', 'MiB', 'MiB', 'times the memory'], rows)
}

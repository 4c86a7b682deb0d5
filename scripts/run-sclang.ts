import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const BEGIN = '<<<output'
const END = 'output>>>'

/**
 * Runs `code` in the installed sclang and returns what it posted. Throws if the code does not parse or throws.
 * sclang takes about a second to start, so ask many things in one call. `waitSeconds` lets its clocks run on.
 */
export function runSclang(code: string, timeoutSeconds = 120, flags: readonly string[] = [], waitSeconds = 0): string {
  const dir = mkdtempSync(join(tmpdir(), 'typecollider-sclang-'))
  try {
    const body = join(dir, 'body.scd')
    const driver = join(dir, 'driver.scd')
    writeFileSync(body, code)
    writeFileSync(
      driver,
      `var fn = File.readAllString(${JSON.stringify(body)}).compile;
      var isDone = false, end = { if(isDone) { "\\n${END}".postln }; 0.exit };
      if(fn.notNil) { try { "${BEGIN}".postln; fn.value; isDone = true } { |e| e.errorString.postln } };
      if(${waitSeconds} > 0) { SystemClock.sched(Main.elapsedTime - thisThread.seconds + ${waitSeconds}, { end.defer; nil }) } { end.value };`,
    )
    const run = spawnSync('sclang', [...flags, '-u', String(20000 + (process.pid % 20000)), driver], {
      env: { ...process.env, QT_QPA_PLATFORM: 'offscreen', QTWEBENGINE_DISABLE_SANDBOX: '1' },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      timeout: timeoutSeconds * 1000,
    })
    if (run.error) throw new Error(`${run.error.message}:\n${run.stdout?.slice(-2000)}`, { cause: run.error })
    const from = run.stdout.indexOf(`${BEGIN}\n`)
    const to = run.stdout.lastIndexOf(`\n${END}`)
    if (from < 0 || to < 0) throw new Error(`sclang did not finish:\n${run.stdout.slice(-2000)}`)
    return run.stdout.slice(from + BEGIN.length + 1, to)
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

/** sclang's own compilation of each `SynthDef(...)` expression, as `.scsyndef` bytes. */
export function compileInSclang(sources: readonly string[], flags: readonly string[] = []): Uint8Array[] {
  const lines = sources.map(
    (source) =>
      `{ |bytes| "\\nDEF ".post; bytes.do { |b| (b & 255).asHexString(2).post }; "".postln }.(${JSON.stringify(source)}.interpret.asBytes);`,
  )
  return [...runSclang(lines.join('\n'), undefined, flags).matchAll(/^DEF (\w+)$/gm)].map(
    (m) => new Uint8Array(Buffer.from(m[1], 'hex')),
  )
}

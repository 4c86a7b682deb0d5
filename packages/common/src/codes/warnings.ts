// To add a warning code, add one line in alphabetical order, with one sentence of meaning as its comment.
// Then run `npm run generate`, which writes docs/codes.md from these lines, and `npm run api`.
// A code that has been released is never removed or renamed.

export interface WarningCodes {
  'buffer-channels': true // A buffer has another number of channels than the UGen that uses it needs.
  'buffer-size': true // A buffer has a size that the UGen that uses it cannot work with.
  'bus-channels': true // A synth writes or reads more channels than its bus has.
  'audio-as-number': true // An audio signal is given as a bus, a buffer, an FFT chain or a done action.
  'channel-count': true // An argument in UGen XML looks like a count of channels, but is sent as an input.
  'clipped-render': true // A render goes beyond full scale, and is cut off there in a file of whole numbers.
  'conflicting-arguments': true // The arguments of a UGen contradict each other, as a delay longer than its maximum does.
  'control-name-dropped': true // A control has two names, and the decompiled def keeps only the first.
  'control-prefix': true // A plain control is named with `t_`, `i_` or `a_`, which would give it another rate in sclang.
  'control-renamed': true // A control has no name of its own, so the decompiled def gives it one.
  'device-not-opened': true // The server opened another sound device than the one that was named.
  'dropped-notes': true // The program was held up, so a clock left out the notes whose time had passed.
  'early-done-action': true // An envelope whose gate starts closed counts as done before it has played.
  'effect-bypassed': true // A def in a `Pfx` has no control `out`, so its sound cannot be led through the effect.
  'envelope-shape': true // A UGen cannot play a segment of its envelope in the shape that is asked for.
  'failed-jobs': true // Some jobs of `renderAll` have failed, which it does not throw.
  'guessed-encoding': true // A file is read in another encoding than it declares or implies, so its names may be garbled.
  'input-channels': true // A synth reads a channel that the input of a render or of a server lacks.
  'kept-sample-rate': true // supernova reads a file into a buffer of another sample rate, and the buffer keeps its own.
  'late-file': true // A score writes a file after the end of its render, so the file is not written.
  'may-crash': true // A UGen or a size can crash or stall the server, depending on its memory, its buffers or a control's value.
  'midi-range': true // A note is too low, too high or too loud for a MIDI file.
  'midi-rounded': true // A pitch between semitones is rounded in a MIDI file.
  'missing-input': true // A compiled def lacks an input that later versions of the server read.
  'missing-outputs': true // The channels of a synth run past the last output of a live server.
  'late-value': true // A value changes on the sample of an audio-rate trigger, but is read only as each block starts.
  'lost-trigger': true // Audio-rate triggers go to an input that is read only as each block starts.
  'more-warnings': true // UGen XML has further warnings, which are not listed.
  'no-scope': true // `.scope()` is used outside the playground, where there is no scope to show the signal.
  'nested-channels': true // A writer such as Out gets nested channels, so each voice goes to one channel.
  'no-effect': true // A UGen in UGen XML has no output and no effect, so it is always dropped.
  'no-ugens': true // A UGen XML file gives no binding.
  'no-worker': true // The jobs of a batch wait, because no worker is connected to their queue.
  'node-order': true // A synth that reads an audio bus runs before the synth that writes to it.
  'not-finite-render': true // A render holds NaN or infinity.
  'plugin-not-loaded': true // A file in a plugin folder cannot be loaded, so the server runs without it.
  'server-rebooted': true // A server was lost and is booted again, or a buffer has not come back whole.
  'shared-client-id': true // Every range of ids on a supernova looks taken, so a new client may share one with another.
  'out-of-range': true // A constant is not among the values that its argument can take.
  'queue-away': true // The Redis server of a queue has stopped answering, and the batch waits for it.
  'read-at-start': true // A signal that moves goes to an input that is read only when the synth starts.
  'scd-no-control': true // A `.scd` piece sets or releases a control that its def lacks.
  'scd-passed-over': true // A `.scd` piece opens a window, plots, records or sets a server's option, which is left out.
  'scd-stopped': true // A `.scd` piece stops what it has just started, or places a node beside one that has ended.
  'sclang-order': true // A call seems to give its arguments in sclang's order, where ours differs.
  'silent-piece': true // A piece has played to its end on a server, and nothing of it was heard.
  'silent-render': true // A render is all silence.
  'slow-boot': true // A server takes long to boot, and is still waited for.
  'tail-cut': true // A piece still sounds long after its end, and its render stops there.
  'tap-behind': true // The program reads a tap too slowly, and has missed samples.
  'unread-batch': true // The program has ended, and no loop has read `renderEach`, so nothing was rendered.
  'untyped-action': true // A `doneAction` in UGen XML lacks `type="action"`, so its UGen is dropped when nothing reads it.
  'unused-argument': true // An argument in UGen XML is neither sent to the server nor counts the outputs.
  'unknown-keyword': true // `.scd` source names an argument that the method does not have, so its value is ignored.
  'unused-comparison': true // The result of a comparison is never used, as when JavaScript's `if` tests a signal.
  'unused-gate': true // Nothing reads the control `gate`, so releasing the synth does nothing.
  'unused-key': true // A key of an event can have no effect on its notes.
  'variant-dropped': true // Two variants have one name, and the decompiled def keeps only the last.
  'variant-renamed': true // A variant's name does not begin with its def's name, which the decompiled def adds.
  'wrong-resource': true // A control is given a buffer, an audio bus or a control bus where its UGen needs another of these.
  'zero-at-start': true // An argument is read as the synth starts, when the signal that it is given is still 0.
}

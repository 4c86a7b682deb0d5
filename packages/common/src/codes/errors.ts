// To add an error code, add one line in alphabetical order, with one sentence of meaning as its comment.
// Then run `npm run generate`, which writes docs/codes.md from these lines, and `npm run api`.
// A code that has been released is never removed or renamed.

export interface ErrorCodes {
  'async-at': true // The function given to `at` is async, so the commands after an `await` would lose their time.
  'async-graph': true // The graph function returns a promise.
  'audio-package-not-found': true // The package through which the embedded engine plays sound is not installed.
  'audio-stopped': true // The sound device or JACK stopped while the server was running.
  'bad-argument': true // An argument is of the wrong kind, or has a value that the call cannot take.
  'bad-branch': true // A branch of an `If` breaks a rule of branches, or the engine cannot run branches.
  'bad-call': true // A UGen, a signal or a def is called in a way that it lacks, such as `SinOsc(440)`.
  'bad-control': true // The declaration of a control has a wrong default, rate or lag.
  'bad-control-value': true // A control is given a value that it cannot take.
  'bad-count': true // A count in a `.scsyndef` file is impossible.
  'bad-default': true // An argument in UGen XML has a default that does not suit it.
  'bad-descriptor': true // The report descriptor of a HID device is damaged.
  'bad-encoding': true // A UGen XML file is not text in an encoding that can be read.
  'bad-env': true // The levels, times, curves or nodes of an envelope are wrong or do not fit together.
  'bad-event': true // A pattern gives something that is not an event, or a key of an event has a value that it cannot take.
  'bad-feedback': true // The `LocalIn` and `LocalOut` of a graph do not match, or there is a second `LocalIn`.
  'bad-file': true // The command line cannot read, load or use a file that it was given.
  'bad-input': true // A UGen in a `.scsyndef` file reads something that does not exist, or a patch reads a player at control rate.
  'bad-manifest': true // The manifest of a batch is damaged, has a newer version, or is some other file.
  'bad-midi-file': true // A MIDI file is cut off or damaged, has format 2, or is no MIDI file at all.
  'bad-name': true // The name of a def, a control or a variant is not text that a `.scsyndef` file can hold.
  'bad-option': true // An option has a value that it cannot take, or the options are not an object.
  'bad-osc': true // An OSC message or bundle cannot be written or read.
  'bad-outputs': true // The outputs of a UGen in UGen XML are described in a way that cannot be bound.
  'bad-parameter': true // A control name or a variant in a `.scsyndef` file does not fit the def's control slots.
  'bad-placement': true // The target or add action of a node is wrong.
  'bad-plot': true // A plot has no samples, or its path does not end in `.png`.
  'bad-position': true // The `pos` of an argument in UGen XML is out of range or taken.
  'bad-rate': true // A rate in a `.scsyndef` file or record is not one of the four.
  'bad-record': true // What was given to `encode` does not have the shape of a def's record or of its options.
  'bad-settings': true // Saved settings have a wrong entry, format or version.
  'bad-sweep': true // The values of a sweep, or the template of its paths, have a mistake.
  'bad-value': true // An attribute in UGen XML has a value that it cannot take.
  'bad-xml': true // A UGen XML file is not well-formed, or is nested too deeply.
  'boot-failed': true // The server ended while it booted, or was not ready in time.
  'buffer-freed': true // A buffer is used after `free`.
  'buffer-not-allocated': true // A UGen uses a buffer that holds no data.
  'buffer-open': true // A buffer is used in a way that needs its streamed file to be closed first.
  'bus-freed': true // A bus is used after `free`.
  'cannot-decompile': true // A def holds something that no graph function can express.
  'cannot-listen': true // A controller cannot open its UDP port.
  'cannot-read': true // A file cannot be read, as when permission is denied.
  'cannot-write': true // A file cannot be written at that path.
  'channel-mismatch': true // A sound, buffer, bus or processor has another number of channels than is needed.
  'command-failed': true // The server refused a command, for a reason that has no code of its own.
  'connect-failed': true // No server answers at that address, or the one that answers can start no synth.
  'connection-dropped': true // The connection to the server broke, so the last commands may not have arrived.
  'control-conflict': true // A control is declared twice, in different ways.
  'controller-closed': true // A controller is used after `close`.
  'corrupt-sound-file': true // A sound file is damaged.
  cycle: true // A connection in the mixer would lead a signal back to where it came from.
  'def-not-found': true // The server has no def of that name.
  'def-refused': true // The server refused a def, for a reason that has no code of its own.
  'def-too-large': true // A def has more bytes than the connection carries.
  'degenerate-layout': true // The speakers of a VBAP layout are too few, or lie so that no sound can be placed between them.
  'device-absent': true // The device of a controller is not connected.
  'device-failed': true // A device, or the system's access to devices, reported a fault.
  'device-found': true // The device of a controller has been connected, which is told to `onError` as news.
  'device-lost': true // The device of a controller was disconnected.
  'does-not-fit': true // A def has a count, a number or a feature that the chosen version of `.scsyndef` cannot hold.
  duplicate: true // A name appears twice in UGen XML.
  'duplicate-argument': true // An argument is given both by position and by name.
  'duplicate-def': true // Two different defs have one name, or would be written to one file.
  'duplicate-file': true // Two XML files would give one file of bindings.
  'duplicate-path': true // Two jobs of a batch would write the same file.
  'duplicate-speaker': true // Two speakers of a VBAP layout point the same way.
  'embedded-limit': true // The embedded engine cannot do this, though scsynth can.
  'empty-range': true // The input range of a mapping starts and ends at the same number.
  'empty-sound-file': true // A sound file holds no frames.
  'endless-music': true // A score, a piece or a pattern that never ends is rendered or saved without a length.
  'engine-crashed': true // The engine ended unexpectedly.
  'engine-error': true // The engine printed an error that has no code of its own.
  'engine-not-found': true // The engine is not installed, or cannot be started.
  'exponential-zero': true // An exponential curve or range touches or crosses 0.
  'file-changed': true // The file that holds the samples of a render was changed or removed before they were read.
  'file-exists': true // `explore` would overwrite a file.
  'file-not-found': true // There is no sound file at that path.
  'file-not-opened': true // The server could not open a sound file.
  'file-too-large': true // A sound file is too large for memory or for its format.
  'foreign-signal': true // A signal belongs to another def.
  'id-in-use': true // A score needs a particular buffer or bus number that is not free on the live server.
  'invalid-sample-format': true // The file format has no such `sampleFormat`.
  'invalid-sound-shape': true // The channels, samples or sample rate of a sound cannot be written to that file.
  'job-kills-workers': true // A job of a queue has ended one worker after another.
  'job-refused': true // A worker does not run a job, because of its version, its size, a command or a UGen.
  'job-too-slow': true // A job of a queue took longer than the worker's time limit.
  'js-operator': true // One of JavaScript's own operators is used on a signal, as in `x * 2`.
  'malformed-message': true // A device sent a message that cannot be read, which is passed over.
  'message-too-large': true // An OSC message has more bytes than the connection carries.
  'missing-argument': true // An argument without a default is left out.
  'missing-attribute': true // An element in UGen XML lacks an attribute that it needs.
  'missing-await': true // A promise is used in place of what it gives.
  'missing-call': true // A helper element in XML has no `<call>`.
  'missing-rate': true // A UGen in UGen XML has no `<rate>`.
  'name-too-long': true // A name has more bytes than the server takes.
  'needs-click': true // The browser does not let a page make sound before a click or a key.
  'no-audio-device': true // No sound device could be opened.
  'no-defs': true // A file given to the command line holds no def.
  'no-descriptor': true // The system gives no report descriptor for a HID device.
  'no-done-flag': true // A UGen that watches a done flag is given a signal that sets none.
  'no-effect': true // Nothing leaves the graph, so it would be silent.
  'no-gate': true // A synth is to be released, but its def has no control `gate`.
  'no-output': true // The def of a patch does not write to its control `out`, or the source of a node gives no signal.
  'no-progress': true // A pattern or a routine goes on without giving a value, or without advancing time.
  'no-reply': true // The server did not answer a request.
  'no-terminal': true // A controller listens to keys, but the input is not a terminal.
  'no-tracks': true // A mixer without tracks is rendered.
  'node-ended': true // A node ended before the server could answer a question about it.
  'node-freed': true // A node is used after it was freed.
  'node-not-started': true // A command is timed before its node starts.
  'not-a-constant': true // A signal is given where a number must be known while the graph is built.
  'not-in-browser': true // A page cannot do this; Node can.
  'not-live': true // A call in a score waits for time to pass, as `ended` does.
  'not-prepared': true // A player is used before `prepare`.
  'not-scsyndef': true // The data is not a `.scsyndef` file.
  'nothing-heard': true // No element of the device moved while `explore` ran.
  'notifications-taken': true // scsynth sends this client's replies to another TCP client.
  'only-in-browser': true // Only a page can do this, and the program runs in Node.
  'out-of-buffer-memory': true // The server has no memory left for a buffer.
  'out-of-memory': true // The server ran out of real-time memory.
  'out-of-order': true // A change to the mixer is timed before one that has been made already.
  'out-of-range': true // A position, a count or a value lies outside what it refers to.
  'output-only': true // An element of a controller that is only an output is listened to.
  'outside-graph': true // A UGen is made outside a graph function, or a node is read outside the function of a node.
  'package-missing': true // The package that MIDI, HID or a queue needs is not installed.
  'part-failed': true // The code of a pattern or a routine threw an error, which is the `cause`.
  'player-busy': true // A player is prepared for another server or score.
  'player-in-use': true // A player cannot be freed, because it is part of another.
  'port-in-use': true // Another program has the port that the server was to listen on.
  'queue-failed': true // The Redis server of a queue cannot be reached, or refuses a command.
  'rate-mismatch': true // An input is too fast for its UGen, or nothing pulls a stream.
  removed: true // A channel or unit is used after it was removed from the mixer.
  'render-incomplete': true // The engine wrote fewer frames than the render needs.
  'render-too-large': true // The samples of a render would take more than 4 GiB of memory.
  'reserved-name': true // A UGen in UGen XML has a name that the bindings use themselves.
  'scalar-control': true // A control that is read only when the synth starts is set later.
  'scd-limit': true // sclang source takes too long to run, or grows too large.
  'scd-mistake': true // sclang source does something that would be an error in sclang too.
  'scd-syntax': true // sclang source has a syntax error.
  'scd-unsupported': true // sclang source uses a part of the language that TypeCollider lacks.
  'server-lost': true // The server has ended, or has stopped answering.
  'server-quit': true // A server is used after `quit`.
  'several-defs': true // A file holds several defs, and the command needs `--def` to choose one.
  'shared-fft-buffer': true // Several channels of an FFT would overwrite each other in one buffer.
  'store-failed': true // The store of a queue cannot be read or written, or a file in it is missing or damaged.
  'stray-text': true // An element in UGen XML holds text where none is allowed.
  'target-not-found': true // A node was not started, because the target of its placement had ended or not yet started.
  'too-deeply-nested': true // The arrays of a signal are nested too deeply, or one holds itself.
  'too-large': true // A UGen XML file is too large, or one of its UGens has too many arguments.
  'too-large-to-draw': true // A def has more UGens or connections than a picture takes.
  'too-many-arguments': true // A UGen or a method is given more arguments than it takes.
  'too-many-buffers': true // All buffer numbers are taken.
  'too-many-buses': true // There are not enough free buses in a row.
  'too-many-channels': true // A signal would have more channels than the limit.
  'too-many-clients': true // The server takes no further client.
  'too-many-controls': true // The controls of a def hold more values than the limit.
  'too-many-grains': true // A grain UGen dropped grains, because it reached its `maxGrains`.
  'too-many-nodes': true // The server has no room for another node.
  'too-many-speakers': true // A VBAP layout has more speakers, or needs more triangles, than VBAP holds.
  'too-many-ugens': true // A graph has more UGens than the limit.
  'too-many-wires': true // A def needs more wire buffers than the server has.
  'trailing-bytes': true // Bytes follow the last def of a `.scsyndef` file.
  'tree-too-large': true // The node tree does not fit into the server's reply.
  truncated: true // A `.scsyndef` file is cut short.
  'ugen-not-installed': true // The engine lacks a UGen.
  'unknown-argument': true // A UGen has no argument of that name.
  'unknown-attribute': true // An element in UGen XML has no attribute of that name.
  'unknown-control': true // A def has no control of that name.
  'unknown-def': true // A file holds no def of that name.
  'unknown-element': true // UGen XML has an element that is not allowed in that place.
  'unknown-export': true // A module imports a name that TypeCollider does not export.
  'unknown-name': true // A controller, a mixer or a query has nothing of that name.
  'unknown-option': true // There is no option of that name.
  'unknown-parameter': true // A player has no parameter of that name.
  'unknown-reply': true // A synth is listened to at an address to which its def sends nothing.
  'unknown-sound-format': true // The ending of a file's name does not say which sound format to write.
  'unknown-ugen': true // There is no UGen or operator of that name.
  'unknown-version': true // A UGen XML file has a version that this release does not read.
  'unsupported-sound-file': true // A sound file has a format that cannot be read, such as M4A or CAF.
  'unsupported-version': true // The version of the `.scsyndef` format is not 0, 1 or 2.
  'worker-failed': true // No worker could finish a job, for a reason that does not lie with the job.
}

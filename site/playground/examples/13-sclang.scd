// sclang source plays as it is. "Port to TypeScript" turns its defs into code.
(
SynthDef(\marimba, { |out = 0, freq = 440, amp = 0.25, pan = 0|
    var bars = SinOsc.ar(freq * [1, 4, 10]) * [1, 0.3, 0.08];
    var decays = [0.9, 0.25, 0.06].collect { |time| EnvGen.ar(Env.perc(0.002, time)) };
    Line.kr(0, 1, 1, doneAction: 2);
    Out.ar(out, Pan2.ar((bars * decays).sum, pan, amp));
}).add;

Pbind(
    \instrument, \marimba,
    \degree, Pseq([0, 4, 7, [2, 9], 4, 7, -2, 2, 5, [4, 8], 5, 2], inf),
    \dur, Pseq([0.3, 0.15, 0.15], inf),
    \amp, 0.25,
    \pan, Pwhite(-0.5, 0.5)
).play;
)

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Blip" gives="motion">
    <doc>A band-limited train of impulses, whose harmonics are all equally strong.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="numHarm" default="200" type="ge-int">
      <doc>How many harmonics to play; those above the Nyquist frequency are left out.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="numharm" arg="numHarm" default="200"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="COsc" reads-buf="true">
    <doc>Plays a wavetable twice, slightly detuned, for a chorus. The sum can peak at twice the table's level.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <must of="samples" max="131072" power-of-two="true" otherwise="silence" remedy="Use a table of a size such as 2048."/>
      <doc>A buffer in wavetable format whose length is a power of two.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="beats" default="0.5">
      <doc>The distance between the two frequencies, in Hz.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="beats" arg="beats" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DegreeToKey" reads-buf="true" immediate="true" starts="from-inputs">
    <doc>Turns a scale degree into a pitch, using a scale in a buffer that repeats at each octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf">
      <doc>A buffer with the steps of one octave, such as 0, 2, 4, 5, 7, 9, 11.</doc>
    </arg>
    <arg name="in" type="ge-int">
      <doc>The degree, from 0; its fraction is dropped.</doc>
    </arg>
    <arg name="octave" default="12" init="true">
      <doc>The number of steps in an octave.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="octave" arg="octave" default="12"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DetectIndex" reads-buf="true">
    <doc>Finds a value in a buffer, and gives its first index or -1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer to search.</doc>
    </arg>
    <arg name="in">
      <doc>The value to find, which must match exactly.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FSinOsc" gives="motion">
    <doc>A cheap sine wave from a ringing filter. Its level drifts if the frequency moves, so use `SinOsc` for that.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz, read once a block.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>The starting phase in radians.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FoldIndex" reads-buf="true" immediate="true" starts="from-inputs">
    <doc>Looks up a value in a buffer; an index out of range is mirrored back in.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer that holds the table.</doc>
    </arg>
    <arg name="in" default="0">
      <doc>The index, from 0; its fraction is dropped.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Formant">
    <doc>A harmonic tone with one peak in its spectrum, like a formant of a voice.</doc>
    <rate name="audio"/>
    <arg name="fundFreq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="formFreq" default="1760">
      <doc>The centre of the peak in Hz.</doc>
    </arg>
    <arg name="bw" default="880">
      <doc>The width of the peak in Hz; at least `fundFreq`.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="fundfreq" arg="fundFreq" default="440"/>
      <param name="formfreq" arg="formFreq" default="1760"/>
      <param name="bwfreq" arg="bw" default="880"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Index" reads-buf="true" immediate="true" starts="from-inputs">
    <doc>Looks up a value in a buffer; an index out of range gives the nearest end.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer that holds the table.</doc>
    </arg>
    <arg name="in" default="0">
      <doc>The index, from 0; its fraction is dropped.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="IndexInBetween" reads-buf="true">
    <doc>Finds where a value falls in a rising table, as a fractional index: the inverse of `IndexL`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>A buffer of values in rising order.</doc>
    </arg>
    <arg name="in">
      <doc>The value to find.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="IndexL" reads-buf="true" immediate="true" starts="from-inputs">
    <doc>Looks up a value in a buffer with linear interpolation; an index out of range gives the nearest end.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer that holds the table.</doc>
    </arg>
    <arg name="in" default="0">
      <doc>The index, from 0; a fraction blends two neighbours.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Klang">
    <doc>
      <text>A sum of sine waves whose frequencies and levels are fixed when the synth starts.</text>
      <sclang>`specs` is a reference to three lists: frequencies, amplitudes and phases.</sclang>
    </doc>
    <rate name="audio"/>
    <arg name="freqScale" default="1" init="true" pos="1">
      <doc>Multiplies every frequency.</doc>
    </arg>
    <arg name="freqOffset" default="0" init="true" pos="2">
      <doc>Is added to every scaled frequency, in Hz.</doc>
    </arg>
    <arg name="specs" variadic="true" init="true" pos="0" tuple="3">
      <doc>One `[freq, amp, phase]` for each partial, in Hz and radians, or `KlangSpec(freqs, amps, phases)`.</doc>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="specificationsArrayRef" arg="specs"/>
      <param name="freqscale" arg="freqScale" default="1"/>
      <param name="freqoffset" arg="freqOffset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Klank">
    <doc>
      <text>A bank of resonators, like the modes of a struck object, whose tuning is fixed when the synth starts.</text>
      <sclang>`specs` is a reference to three lists: frequencies, amplitudes and decay times.</sclang>
    </doc>
    <rate name="audio"/>
    <arg name="in" pos="1" rate="ugen">
      <doc>The signal that excites the resonators.</doc>
    </arg>
    <arg name="freqScale" default="1" init="true" pos="2">
      <doc>Multiplies every frequency.</doc>
    </arg>
    <arg name="freqOffset" default="0" init="true" pos="3">
      <doc>Is added to every scaled frequency, in Hz.</doc>
    </arg>
    <arg name="decayScale" default="1" init="true" pos="4">
      <doc>Multiplies every decay time.</doc>
    </arg>
    <arg name="specs" variadic="true" init="true" pos="0" tuple="3">
      <doc>One `[freq, amp, decay]` for each partial, in Hz and seconds to fall by 60 dB, or `KlankSpec(freqs, amps, decays)`.</doc>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="specificationsArrayRef" arg="specs"/>
      <param name="input" arg="in"/>
      <param name="freqscale" arg="freqScale" default="1"/>
      <param name="freqoffset" arg="freqOffset" default="0"/>
      <param name="decayscale" arg="decayScale" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Osc" reads-buf="true">
    <doc>Plays a wavetable, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <must of="samples" max="131072" power-of-two="true" otherwise="silence" remedy="Use a table of a size such as 2048."/>
      <doc>A buffer in wavetable format whose length is a power of two.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in radians, within 8 pi of 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="OscN" reads-buf="true">
    <doc>Plays one cycle from a buffer over and over, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <must of="samples" max="131072" power-of-two="true" otherwise="silence" remedy="Use a table of a size such as 2048."/>
      <doc>A buffer of plain samples, not in wavetable format, whose length is a power of two.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in radians, within 8 pi of 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PSinGrain" side-effect="true">
    <doc>One sine grain with a parabolic envelope. It frees its synth when the grain ends.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440" init="true">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="dur" default="0.2" init="true">
      <doc>The length in seconds.</doc>
    </arg>
    <arg name="amp" default="0.1" init="true">
      <doc>The peak level.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="dur" arg="dur" default="0.2"/>
      <param name="amp" arg="amp" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="Pulse" gives="motion">
    <doc>A band-limited pulse wave of variable width.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="width" arg="width" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Saw" gives="motion">
    <doc>A band-limited sawtooth wave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Select" immediate="true" starts="from-inputs">
    <doc>Passes on one of several signals, all of which keep running.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="index" type="ge-int">
      <doc>Which signal to pass, counted from 0 and clipped to those that exist.</doc>
    </arg>
    <arg name="in" variadic="true">
      <doc>The signals to choose from.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="which" arg="index"/>
      <param name="array" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="Shaper" reads-buf="true">
    <doc>Distorts a signal through a transfer function in a buffer.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <doc>A buffer with the function in wavetable format, such as a sum of Chebyshev polynomials.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to shape; -1 to 1 spans the table.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinOsc" gives="motion">
    <doc>A sine wave from -1 to 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in radians; keep it within 8 pi either way.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinOscFB" gives="motion">
    <doc>A sine wave that modulates its own phase, which takes it towards a sawtooth and then into noise.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="feedback" default="0">
      <doc>The depth of the modulation in radians; 0 gives a pure sine.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="feedback" arg="feedback" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TWindex" random="true" immediate="true">
    <doc>Picks a random index by weight on each trigger, and holds it.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Picks again on rising above 0.</doc>
    </arg>
    <arg name="normalize" default="false" pos="2">
      <doc>Whether to scale the chances so that they add up to 1.</doc>
    </arg>
    <arg name="prob" variadic="true" pos="1" per-block="true">
      <doc>The chance of each index; they must add up to 1 unless `normalize` is on.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="trig"/>
      <param name="array" arg="prob"/>
      <param name="normalize" arg="normalize" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VOsc" reads-buf="true">
    <doc>Plays a blend of wavetables from buffers with consecutive numbers and equal lengths.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bufPos" channels="1">
      <must of="samples" max="131072" power-of-two="true" otherwise="silence" remedy="Use a table of a size such as 2048."/>
      <doc>A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in radians, within 8 pi of 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufpos" arg="bufPos"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VOsc3" reads-buf="true">
    <doc>Three `VOsc` oscillators that share their wavetables, summed.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bufPos" channels="1">
      <must of="samples" max="131072" power-of-two="true" otherwise="silence" remedy="Use a table of a size such as 2048."/>
      <doc>A buffer number, whose fraction fades towards the next buffer. That one must exist even when the fraction is 0.</doc>
    </arg>
    <arg name="freq1" default="110">
      <doc>The first frequency in Hz.</doc>
    </arg>
    <arg name="freq2" default="220">
      <doc>The second frequency in Hz.</doc>
    </arg>
    <arg name="freq3" default="440">
      <doc>The third frequency in Hz.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufpos" arg="bufPos"/>
      <param name="freq1" arg="freq1" default="110"/>
      <param name="freq2" arg="freq2" default="220"/>
      <param name="freq3" arg="freq3" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WrapIndex" reads-buf="true" immediate="true" starts="from-inputs">
    <doc>Looks up a value in a buffer; an index out of range wraps round.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer that holds the table.</doc>
    </arg>
    <arg name="in" default="0">
      <doc>The index, from 0; its fraction is dropped.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

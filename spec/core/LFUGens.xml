<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="A2K" starts="as-input">
    <doc>Turns audio into a control-rate signal by taking the first sample of each block.</doc>
    <rate name="control"/>
    <arg name="in">
      <doc>The audio-rate signal.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AmpComp" starts="from-inputs">
    <doc>A gain that falls as pitch rises, `(root / freq) ** expon`, to even out the loudness of notes.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="freq" default="261.626" rate="ugen">
      <doc>The note's frequency in Hz.</doc>
    </arg>
    <arg name="root" default="261.626">
      <doc>The frequency in Hz that gets a gain of 1.</doc>
    </arg>
    <arg name="expon" default="0.3333">
      <doc>How steeply the gain falls; 0 is flat.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="freq" arg="freq" default="261.625565301"/>
      <param name="root" arg="root" default="261.625565301"/>
      <param name="exp" arg="expon" default="0.3333"/>
    </sclang-call>
  </ugen>

  <ugen name="AmpCompA" starts="from-inputs">
    <doc>A gain that evens out the loudness of notes by the A-weighting curve.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="freq" default="1000" rate="ugen">
      <doc>The note's frequency in Hz.</doc>
    </arg>
    <arg name="root" default="0" init="true">
      <doc>The frequency in Hz that gets the gain `rootAmp`.</doc>
    </arg>
    <arg name="minAmp" default="0.32" init="true">
      <doc>The gain where the ear is most sensitive, near 2.5 kHz.</doc>
    </arg>
    <arg name="rootAmp" default="1" init="true">
      <doc>The gain at `root`.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="freq" arg="freq" default="1000"/>
      <param name="root" arg="root" default="0"/>
      <param name="minAmp" arg="minAmp" default="0.32"/>
      <param name="rootAmp" arg="rootAmp" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Clip" immediate="true" starts="from-inputs">
    <doc>Holds a signal at a bound whenever it would pass it.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="in" arg="in" default="0"/>
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="DC" starts="as-input">
    <doc>A signal that never changes.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" init="true">
      <doc>Its value.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="EnvGen" done-flag="true" gives="motion">
    <doc>Plays an envelope.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="gate" default="open" type="gate">
      <doc>Starts the envelope on rising above 0, and releases it on falling back to 0.</doc>
    </arg>
    <arg name="levelScale" default="1" per-block="true" setup="event">
      <doc>Multiplies the levels.</doc>
    </arg>
    <arg name="levelBias" default="0" per-block="true" setup="event">
      <doc>Is added to the scaled levels.</doc>
    </arg>
    <arg name="timeScale" default="1" per-block="true" setup="event">
      <doc>Multiplies the durations.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action" setup="ends">
      <doc>What happens when the envelope ends: one of `DoneAction`.</doc>
    </arg>
    <arg name="envelope" type="env" pos="0" per-block="true" setup="event">
      <doc>The shape to play, such as `Env.adsr()`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="envelope" arg="envelope"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="levelScale" arg="levelScale" default="1"/>
      <param name="levelBias" arg="levelBias" default="0"/>
      <param name="timeScale" arg="timeScale" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Fold" immediate="true" starts="from-inputs">
    <doc>Mirrors a signal back into a range at its bounds.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="in" arg="in" default="0"/>
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="IEnvGen">
    <doc>Looks up an envelope's level at any time, so that a signal can move through it freely.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="index" pos="1">
      <doc>The time to read, in seconds from the envelope's start.</doc>
    </arg>
    <arg name="envelope" pos="0" type="ienv">
      <doc>The shape to read.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="envelope" arg="envelope"/>
      <param name="index" arg="index"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Impulse" range="unipolar" gives="triggers" pulses="true" starts="high">
    <doc>Single samples of 1 at a steady rate, with 0 between them.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Impulses per second; 0 gives just one, at the start.</doc>
    </arg>
    <arg name="phase" default="0" setup="delay">
      <doc>Phase offset in cycles, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InRange" range="unipolar" sclang-range="bipolar">
    <doc>Gives 1 while a signal lies between two bounds or on one, and otherwise 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in" rate="ugen">
      <doc>The signal to test.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="in" arg="in" default="0"/>
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="InRect" range="unipolar" sclang-range="bipolar">
    <doc>
      <text>Gives 1 while a point lies in a rectangle, and otherwise 0.</text>
      <sclang>The four bounds are one `Rect`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="x" rate="ugen">
      <doc>The point's horizontal position.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The point's vertical position.</doc>
    </arg>
    <arg name="left" default="0">
      <doc>The lower bound of `x`.</doc>
    </arg>
    <arg name="top" default="0">
      <doc>The lower bound of `y`.</doc>
    </arg>
    <arg name="right" default="1">
      <doc>The upper bound of `x`.</doc>
    </arg>
    <arg name="bottom" default="1">
      <doc>The upper bound of `y`.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="x" arg="x" default="0"/>
      <param name="y" arg="y" default="0"/>
      <param name="rect"/>
    </sclang-call>
  </ugen>

  <ugen name="K2A" starts="as-input">
    <doc>Turns a control-rate signal into audio by ramping across each block.</doc>
    <rate name="audio"/>
    <arg name="in">
      <doc>The control-rate signal.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFCub" gives="motion">
    <doc>A wave close to a sine, built from cubic curves and not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 2.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFGauss" range="unipolar" sclang-range="bipolar">
    <doc>A bell curve that peaks at 1, played once or repeated. It is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dur" default="1">
      <doc>The length of a cycle in seconds.</doc>
    </arg>
    <arg name="width" default="0.1">
      <doc>The bell's standard deviation, where a cycle runs from -1 to 1; above about 0.25 its ends stay clearly above 0.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Shifts the bell within the cycle; 0 is the middle.</doc>
    </arg>
    <arg name="loop" default="true">
      <doc>Whether to repeat.</doc>
      <must equals="0" when="doneAction" otherwise="wrong-sound" so="it loops for ever and the done action never comes" remedy="Pass loop: 0."/>
    </arg>
    <arg name="doneAction" default="doNothing">
      <doc>What happens after the cycle when `loop` is off: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="duration" arg="dur" default="1"/>
      <param name="width" arg="width" default="0.1"/>
      <param name="iphase" arg="phase" default="0"/>
      <param name="loop" arg="loop" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFPar" gives="motion">
    <doc>A wave close to a cosine, built from parabolas and not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 4.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFPulse" range="unipolar" gives="motion" starts="high">
    <doc>A pulse wave that switches between 0 and 1 and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true" setup="delay">
      <doc>Where in the cycle to start, from 0 to 1.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle spent at 1, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="width" arg="width" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFSaw" gives="motion">
    <doc>A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 2.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFTri" gives="motion">
    <doc>A triangle wave from -1 to 1 that is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 4.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LinExp" immediate="true" starts="from-inputs">
    <doc>Maps a linear range onto an exponential one, without clipping.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in" rate="ugen">
      <doc>The signal to map.</doc>
    </arg>
    <arg name="srcLo" default="0" audio-with="srcHi">
      <doc>The input that gives `dstLo`.</doc>
    </arg>
    <arg name="srcHi" default="1" audio-with="srcLo">
      <doc>The input that gives `dstHi`.</doc>
      <must other-than="srcLo" otherwise="wrong-sound" so="the input range is empty" remedy="Widen it."/>
    </arg>
    <arg name="dstLo" default="1" audio-with="dstHi">
      <doc>One end of the output range; not 0.</doc>
      <must not-zero="true" same-sign-as="dstHi" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="dstHi" default="2" audio-with="dstLo">
      <doc>The other end, with the same sign as `dstLo`.</doc>
      <must not-zero="true" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="srclo" arg="srcLo" default="0"/>
      <param name="srchi" arg="srcHi" default="1"/>
      <param name="dstlo" arg="dstLo" default="1"/>
      <param name="dsthi" arg="dstHi" default="2"/>
    </sclang-call>
  </ugen>

  <ugen name="Line" done-flag="true" gives="motion">
    <doc>
      <text>Moves in a straight line from one value to another, and stays there.</text>
      <sclang>`doneAction` comes straight after `dur`, as there is no `mul` or `add`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="start" default="0" init="true">
      <doc>The first value.</doc>
    </arg>
    <arg name="end" default="1" init="true">
      <doc>The last value.</doc>
    </arg>
    <arg name="dur" default="1" init="true">
      <doc>The time that it takes, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens on arrival: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="start" arg="start" default="0"/>
      <param name="end" arg="end" default="1"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Linen" done-flag="true" gives="motion" range="unipolar" sclang-range="bipolar">
    <doc>An envelope of straight lines that rises, holds while its gate is open, and falls to 0.</doc>
    <rate name="control"/>
    <arg name="gate" default="open" type="gate">
      <doc>Starts the attack on rising above 0, and the release on falling back to 0.</doc>
    </arg>
    <arg name="attack" default="0.01" per-block="true" setup="event">
      <doc>The time to rise, in seconds.</doc>
    </arg>
    <arg name="sustain" default="1" per-block="true" setup="event">
      <doc>The level to hold.</doc>
    </arg>
    <arg name="release" default="1">
      <doc>The time to fall, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens when the release ends: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="gate" arg="gate" default="1"/>
      <param name="attackTime" arg="attack" default="0.01"/>
      <param name="susLevel" arg="sustain" default="1"/>
      <param name="releaseTime" arg="release" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ModDif" starts="from-inputs">
    <doc>The shortest distance between two values on a circle.</doc>
    <rate name="audio">
      <arg name="x" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="x" default="0">
      <doc>One value.</doc>
    </arg>
    <arg name="y" default="0">
      <doc>The other value.</doc>
    </arg>
    <arg name="mod" default="1">
      <doc>The length of the way round the circle.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="x" arg="x" default="0"/>
      <param name="y" arg="y" default="0"/>
      <param name="mod" arg="mod" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SyncSaw">
    <doc>A sawtooth that a second oscillator restarts on each cycle (hard sync). It is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="syncFreq" default="440">
      <doc>Restarts per second, which set the pitch.</doc>
    </arg>
    <arg name="sawFreq" default="440">
      <doc>The sawtooth's own frequency in Hz, which sets the timbre; keep it above `syncFreq`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="syncFreq" arg="syncFreq" default="440"/>
      <param name="sawFreq" arg="sawFreq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="T2A" gives="triggers" pulses="true" starts="as-input" range="unipolar" sclang-range="bipolar">
    <doc>Turns each control-rate trigger into a single audio sample.</doc>
    <rate name="audio"/>
    <arg name="in" type="trig" rate="control">
      <doc>The control-rate trigger.</doc>
    </arg>
    <arg name="offset" default="0" type="ge-int">
      <doc>The sample of the block on which the trigger falls.</doc>
      <must above="-1" max="65536" otherwise="stray-memory"/>
      <must below="64" otherwise="may-crash" so="the server can crash unless its blocks are longer than that"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="offset" arg="offset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="T2K" gives="triggers" immediate="true" starts="as-input" range="unipolar" sclang-range="bipolar">
    <doc>Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.</doc>
    <rate name="control"/>
    <arg name="in" type="trig" rate="audio">
      <doc>The audio-rate trigger.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VarSaw" gives="motion">
    <doc>A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 1.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle spent rising, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="width" arg="width" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Vibrato" random="true">
    <doc>Adds a slightly irregular vibrato to a frequency, for an oscillator's `freq`.</doc>
    <rate name="audio">
      <arg name="freq" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The centre frequency in Hz.</doc>
    </arg>
    <arg name="beat" default="6" per-block="true">
      <doc>Vibrato cycles per second. It is read once a cycle, so at 0 the vibrato stalls.</doc>
    </arg>
    <arg name="depth" default="0.02" per-block="true">
      <doc>The swing to each side, as a share of `freq`.</doc>
    </arg>
    <arg name="delay" default="0" per-block="true">
      <doc>The seconds before the vibrato begins, read at the start and on each trigger.</doc>
    </arg>
    <arg name="onset" default="0" per-block="true">
      <doc>The seconds that it then takes to reach full depth, read at the start and on each trigger.</doc>
    </arg>
    <arg name="beatVar" default="0.04">
      <doc>How much `beat` varies at random from cycle to cycle, as a share of it.</doc>
    </arg>
    <arg name="depthVar" default="0.1">
      <doc>How much `depth` varies at random from cycle to cycle, as a share of it.</doc>
    </arg>
    <arg name="iphase" default="0" per-block="true">
      <doc>Where in the cycle to start or restart, from 0 to 1.</doc>
    </arg>
    <arg name="trig" type="trig" default="0" per-block="true">
      <doc>Restarts the vibrato on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="rate" arg="beat" default="6"/>
      <param name="depth" arg="depth" default="0.02"/>
      <param name="delay" arg="delay" default="0"/>
      <param name="onset" arg="onset" default="0"/>
      <param name="rateVariation" arg="beatVar" default="0.04"/>
      <param name="depthVariation" arg="depthVar" default="0.1"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Wrap" immediate="true" starts="from-inputs">
    <doc>Brings a signal that leaves a range back in at the other end.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="in" arg="in" default="0"/>
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="XLine" done-flag="true" gives="motion">
    <doc>
      <text>Moves exponentially from one value to another, and stays there.</text>
      <sclang>`doneAction` comes straight after `dur`, as there is no `mul` or `add`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="start" default="1" init="true">
      <doc>The first value; not 0.</doc>
      <must not-zero="true" same-sign-as="end" unless-zero="dur" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="end" default="2" init="true">
      <doc>The last value, with the same sign as `start`.</doc>
      <must not-zero="true" unless-zero="dur" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="dur" default="1" init="true">
      <must min="0" rates="audio" otherwise="may-crash" so="supernova can crash"/>
      <doc>The time that it takes, in seconds.</doc>
      <must min="0" rates="control" otherwise="crash"/>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens on arrival: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="start" arg="start" default="1"/>
      <param name="end" arg="end" default="2"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

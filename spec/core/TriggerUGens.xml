<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Done" side-effect="true" range="unipolar" sclang-range="bipolar" gives="triggers">
    <doc>Gives 1 once another UGen has finished, and 0 until then.</doc>
    <rate name="control"/>
    <arg name="src" type="done-flag">
      <doc>A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="src" arg="src"/>
    </sclang-call>
  </ugen>

  <ugen name="Free" side-effect="true">
    <doc>Frees a node on a trigger.</doc>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Frees the node on rising above 0.</doc>
    </arg>
    <arg name="node" type="ge-int">
      <doc>The id of the synth or group.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="trig" arg="trig"/>
      <param name="id" arg="node"/>
    </sclang-call>
  </ugen>

  <ugen name="FreeSelf" side-effect="true">
    <doc>Frees its own synth on a trigger.</doc>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Frees the synth on rising above 0.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="trig"/>
    </sclang-call>
  </ugen>

  <ugen name="FreeSelfWhenDone" side-effect="true">
    <doc>Frees its own synth when another UGen has finished.</doc>
    <rate name="control"/>
    <arg name="src" type="done-flag">
      <doc>A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="src" arg="src"/>
    </sclang-call>
  </ugen>

  <ugen name="Gate" starts="from-inputs">
    <doc>Passes a signal while a gate is open, and holds its last value while it is closed.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to pass or hold.</doc>
    </arg>
    <arg name="gate" type="gate">
      <doc>Open while above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="gate" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LastValue">
    <doc>Gives the value that a signal had before its latest change.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to watch.</doc>
    </arg>
    <arg name="thresh" default="0.01">
      <doc>The smallest difference that counts as a change.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="diff" arg="thresh" default="0.01"/>
    </sclang-call>
  </ugen>

  <ugen name="Latch" immediate="true" starts="from-inputs">
    <doc>Samples a signal on each trigger and holds the value. It gives 0 until the first trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" audio-with="trig">
      <doc>The signal to sample.</doc>
    </arg>
    <arg name="trig" type="trig" default="high">
      <doc>Takes a sample on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LeastChange">
    <doc>Gives whichever of two signals moved less since the previous sample.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="a" rate="ugen">
      <doc>One signal.</doc>
    </arg>
    <arg name="b">
      <doc>The other signal.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="a" arg="a" default="0"/>
      <param name="b" arg="b" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MostChange">
    <doc>Gives whichever of two signals moved more since the previous sample.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="a" rate="ugen">
      <doc>One signal.</doc>
    </arg>
    <arg name="b">
      <doc>The other signal.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="a" arg="a" default="0"/>
      <param name="b" arg="b" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Pause" side-effect="true">
    <doc>Pauses and resumes a node.</doc>
    <rate name="control"/>
    <arg name="gate" type="gate">
      <doc>Pauses the node on becoming 0, and resumes it on leaving 0.</doc>
    </arg>
    <arg name="node" type="ge-int">
      <doc>The id of the synth or group.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="gate" arg="gate"/>
      <param name="id" arg="node"/>
    </sclang-call>
  </ugen>

  <ugen name="PauseSelf" side-effect="true">
    <doc>Pauses its own synth on a trigger.</doc>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Pauses the synth on rising above 0.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="trig"/>
    </sclang-call>
  </ugen>

  <ugen name="PauseSelfWhenDone" side-effect="true">
    <doc>Pauses its own synth when another UGen has finished.</doc>
    <rate name="control"/>
    <arg name="src" type="done-flag">
      <doc>A UGen that sets a done flag, such as `Line`, `EnvGen` or `PlayBuf`.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="src" arg="src"/>
    </sclang-call>
  </ugen>

  <ugen name="Peak" range="unipolar" sclang-range="bipolar">
    <doc>The largest absolute value of a signal since the last reset.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts again from the present value on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PeakFollower" range="unipolar" sclang-range="bipolar">
    <doc>Follows a signal's absolute value, jumping up to each peak and sinking in between.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="decay" default="0.999">
      <doc>The share of the level that is kept at each sample, just under 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="decay" arg="decay" default="0.999"/>
    </sclang-call>
  </ugen>

  <ugen name="Phasor" gives="motion">
    <doc>A ramp that wraps round and can be reset, often used as a position in a buffer.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" default="low">
      <doc>Jumps to `resetVal` on rising above 0.</doc>
    </arg>
    <arg name="speed" default="1">
      <doc>The step for each sample.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>Where the ramp starts.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>Where it wraps back to `lo`; this value is never given.</doc>
    </arg>
    <arg name="resetVal" default="0" per-block="true">
      <doc>Where a trigger sends it.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="rate" arg="speed" default="1"/>
      <param name="start" arg="lo" default="0"/>
      <param name="end" arg="hi" default="1"/>
      <param name="resetPos" arg="resetVal" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Poll" side-effect="true">
    <doc>
      <text>Prints a signal's value in the server's output.</text>
      <sclang>A number as `trig` is a frequency, and the result is the signal. Here a constant `trig` fires once; `x.poll(10)` prints ten times a second and gives `x`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Prints each time it rises above 0.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to print.</doc>
    </arg>
    <arg name="trigId" default="-1" type="ge-int" pos="3" per-block="true">
      <doc>If 0 or more, the value is also sent to clients in a `/tr` message with this id.</doc>
    </arg>
    <arg name="label" default="poll" type="ge-string" pos="2">
      <doc>The text before the value.</doc>
    </arg>
    <sclang-call methods="ar kr new" custom="true">
      <param name="trig" arg="trig"/>
      <param name="in" arg="in"/>
      <param name="label" arg="label"/>
      <param name="trigid" arg="trigId" default="-1"/>
    </sclang-call>
  </ugen>

  <ugen name="PulseCount" immediate="true">
    <doc>Counts triggers.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Adds 1 on rising above 0.</doc>
    </arg>
    <arg name="reset" type="trig" default="low">
      <doc>Sets the count to 0 on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="reset" arg="reset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PulseDivider" range="unipolar" sclang-range="bipolar" gives="triggers" pulses="true" immediate="true">
    <doc>Gives one trigger for every so many that come in.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>The triggers to count.</doc>
    </arg>
    <arg name="div" default="2" type="ge-int" per-block="true">
      <doc>How many make one.</doc>
    </arg>
    <arg name="start" default="0" type="ge-int" init="true">
      <doc>The count to begin with; `div - 1` makes the very first trigger fire.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="div" arg="div" default="2"/>
      <param name="start" arg="start" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RunningMax">
    <doc>The highest value of a signal since the last reset.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts again from the present value on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RunningMin">
    <doc>The lowest value of a signal since the last reset.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts again from the present value on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Schmidt" range="unipolar" sclang-range="bipolar">
    <doc>A comparator with hysteresis: it turns to 1 above one threshold and back to 0 below another.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in" rate="ugen">
      <doc>The signal to test.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The threshold for turning to 0.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The threshold for turning to 1.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="in" arg="in" default="0"/>
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SendPeakRMS" side-effect="true">
    <doc>Sends clients the peak and RMS level of each channel at a steady rate, for meters.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="replyRate" default="20" init="true" pos="1">
      <doc>Messages per second.</doc>
      <must above="0" max="384000" rates="audio" otherwise="crash"/>
      <must max="48000" rates="audio" otherwise="may-crash" so="the server crashes unless its sample rate is as high"/>
    </arg>
    <arg name="peakLag" default="3" init="true" pos="2">
      <doc>The seconds that a reported peak takes to fall away.</doc>
    </arg>
    <arg name="replyID" default="-1" pos="4" type="ge-int" init="true">
      <doc>A number that identifies the sender in the message.</doc>
    </arg>
    <arg name="sig" variadic="true" prepend-size="true" pos="0">
      <doc>The channels to measure.</doc>
    </arg>
    <arg name="cmdName" type="ge-string" default="/reply" pos="3">
      <doc>The OSC address. The message holds the node's id, `replyID`, and then a peak and an RMS for each channel.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="sig" arg="sig"/>
      <param name="replyRate" arg="replyRate" default="20"/>
      <param name="peakLag" arg="peakLag" default="3"/>
      <param name="cmdName" arg="cmdName"/>
      <param name="replyID" arg="replyID" default="-1"/>
    </sclang-call>
  </ugen>

  <ugen name="SendReply" side-effect="true">
    <doc>Sends clients a list of values on each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" pos="0" rate="ugen">
      <doc>Sends a message on rising above 0.</doc>
    </arg>
    <arg name="id" default="0" pos="3" type="ge-int" per-block="true">
      <doc>A number that identifies the sender in the message.</doc>
    </arg>
    <arg name="msgName" type="ge-string" default="/reply" pos="2">
      <doc>The OSC address. The message holds the node's id, `id`, and then the values.</doc>
    </arg>
    <arg name="values" variadic="true" pos="1">
      <doc>The signals whose present values are sent.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr" custom="true">
      <param name="trig" arg="trig" default="0"/>
      <param name="cmdName" arg="msgName"/>
      <param name="values" arg="values"/>
      <param name="replyID" arg="id" default="-1"/>
    </sclang-call>
  </ugen>

  <ugen name="SendTrig" side-effect="true">
    <doc>Sends clients a `/tr` message on each trigger, with the node's id, `id` and one value.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" pos="0" rate="ugen">
      <doc>Sends a message on rising above 0.</doc>
    </arg>
    <arg name="id" default="0" pos="2" type="ge-int" per-block="true">
      <doc>A number that identifies the sender in the message.</doc>
    </arg>
    <arg name="value" default="0" pos="1">
      <doc>The signal whose present value is sent.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="in" arg="trig" default="0"/>
      <param name="id" arg="id" default="0"/>
      <param name="value" arg="value" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SetResetFF" range="unipolar" sclang-range="bipolar" immediate="true">
    <doc>A flip-flop that one trigger sets to 1 and another returns to 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Sets it to 1 on rising above 0.</doc>
    </arg>
    <arg name="reset" type="trig">
      <doc>Sets it to 0 on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="reset" arg="reset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Stepper" immediate="true">
    <doc>
      <text>Counts triggers in steps, wrapping round within a range of whole numbers.</text>
      <sclang>The reset value defaults to the lowest count.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Takes a step on rising above 0.</doc>
    </arg>
    <arg name="reset" type="trig" default="low">
      <doc>Jumps to `resetVal` on rising above 0.</doc>
    </arg>
    <arg name="lo" default="0" type="ge-int" per-block="true">
      <doc>The lowest count.</doc>
    </arg>
    <arg name="hi" default="2147483583" type="ge-int" per-block="true">
      <doc>The highest count.</doc>
    </arg>
    <arg name="step" default="1" type="ge-int" per-block="true">
      <doc>What each trigger adds; it may be negative.</doc>
    </arg>
    <arg name="resetVal" default="0" type="ge-int" per-block="true">
      <doc>The count at the start and after a reset.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="trig" arg="trig" default="0"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="min" arg="lo" default="0"/>
      <param name="max" arg="hi" default="7"/>
      <param name="step" arg="step" default="1"/>
      <param name="resetval" arg="resetVal"/>
    </sclang-call>
  </ugen>

  <ugen name="Sweep" gives="motion">
    <doc>A ramp that grows without end, and starts again from 0 on each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Restarts the ramp on rising above 0.</doc>
    </arg>
    <arg name="speed">
      <doc>The growth per second; at 1 the ramp is the time since the trigger.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="rate" arg="speed" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="TDelay" range="unipolar" gives="triggers" pulses="true" starts="low">
    <doc>Delays a trigger, ignoring any others that arrive while it waits.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>The trigger to delay.</doc>
    </arg>
    <arg name="dur" default="0.1" per-block="true">
      <doc>The delay in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="trig" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="Timer" immediate="true">
    <doc>The seconds between the last two triggers, held until the next.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>The triggers to time.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ToggleFF" range="unipolar" sclang-range="bipolar" immediate="true">
    <doc>A flip-flop that starts at 0 and switches between 0 and 1 on each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Switches it on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Trig" range="unipolar" gives="triggers" immediate="true" starts="as-input">
    <doc>Holds a trigger's own value for a set time, and otherwise gives 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" type="trig">
      <doc>The trigger; it is ignored while the output is held.</doc>
    </arg>
    <arg name="dur" default="0.1" per-block="true">
      <doc>The time to hold, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="Trig1" range="unipolar" gives="triggers" immediate="true" starts="as-input">
    <doc>Gives 1 for a set time after a trigger, and otherwise 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" type="trig">
      <doc>The trigger; it is ignored while the output is held.</doc>
    </arg>
    <arg name="dur" default="0.1" per-block="true">
      <doc>The time to hold, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="ZeroCrossing">
    <doc>Estimates frequency in Hz from the time between upward crossings of 0, which suits only simple waves.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

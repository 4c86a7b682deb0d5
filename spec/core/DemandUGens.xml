<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Dbrown" indiv="true" random="true">
    <doc>A stream that takes a random walk between two bounds.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="3">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="lo" default="0" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" default="1" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <arg name="step" default="0.01" pos="2">
      <doc>The largest move from one value to the next.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="step" arg="step" default="0.01"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dbufrd" indiv="true" reads-buf="true" done-flag="true">
    <doc>A stream of samples read from a mono buffer.</doc>
    <rate name="demand" method="apply"/>
    <arg name="buf" type="buf">
      <doc>The buffer to read.</doc>
    </arg>
    <arg name="index" default="0">
      <doc>The frame to read, rounded down.</doc>
    </arg>
    <arg name="loop" default="true" type="switch">
      <doc>1 to wrap an index that is outside the buffer, 0 to clip it.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="bufnum" arg="buf" default="0"/>
      <param name="phase" arg="index" default="0"/>
      <param name="loop" arg="loop" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dbufwr" indiv="true" writes-buf="true" done-flag="true">
    <doc>Writes each value pulled through it into a mono buffer, and passes it on.</doc>
    <rate name="demand" method="apply"/>
    <arg name="buf" type="buf" pos="1">
      <doc>The buffer to write to.</doc>
    </arg>
    <arg name="index" default="0" pos="2">
      <doc>The frame to write, rounded down.</doc>
    </arg>
    <arg name="in" pos="0">
      <doc>The values to write.</doc>
    </arg>
    <arg name="loop" default="true" pos="3" type="switch">
      <doc>1 to wrap an index that is outside the buffer, 0 to clip it.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="input" arg="in" default="0"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="phase" arg="index" default="0"/>
      <param name="loop" arg="loop" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dconst" indiv="true">
    <doc>Passes a stream on until its values add up to a total, cutting the last one to fit.</doc>
    <rate name="demand" method="apply"/>
    <arg name="sum">
      <doc>The total, taken at the start and after each reset.</doc>
    </arg>
    <arg name="in">
      <doc>The stream.</doc>
    </arg>
    <arg name="tolerance" default="0.001">
      <doc>How near to `sum` counts as reaching it.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="sum" arg="sum"/>
      <param name="in" arg="in"/>
      <param name="tolerance" arg="tolerance" default="0.001"/>
    </sclang-call>
  </ugen>

  <ugen name="Ddup" indiv="true">
    <doc>Repeats each value of a stream.</doc>
    <rate name="demand" method="apply"/>
    <arg name="n" type="ge-int">
      <doc>How many times to give each value.</doc>
    </arg>
    <arg name="in">
      <doc>The stream.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="n" arg="n"/>
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="Demand" done-flag="true" own-wires="true" immediate="true" starts="late">
    <doc>
      <text>Takes the next value of each stream on a trigger, and holds it.</text>
      <sclang>The streams come before `reset`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen" pos="0" setup="trigger">
      <doc>Takes new values each time it rises above 0.</doc>
    </arg>
    <arg name="reset" default="low" type="trig" pos="2">
      <doc>Restarts the streams each time it rises above 0.</doc>
    </arg>
    <arg name="in" variadic="true" demand="true" pos="1">
      <doc>The streams, each of which gets an output.</doc>
    </arg>
    <output variadic="in"/>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig"/>
      <param name="reset" arg="reset"/>
      <param name="demandUGens" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="DemandEnvGen" own-wires="true">
    <doc>An envelope that takes each segment from streams as it reaches it.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="levels" demand="true">
      <doc>The levels to move to.</doc>
    </arg>
    <arg name="durs" demand="true">
      <doc>The lengths of the segments in seconds.</doc>
    </arg>
    <arg name="shapes" default="1" demand="true" shapes="true">
      <doc>The shapes of the segments: 0 step, 1 linear, 2 exponential, 3 sine, 4 Welch, 5 bent by `curvatures`.</doc>
    </arg>
    <arg name="curvatures" default="0" demand="true">
      <doc>The bend for shape 5: 0 is straight, positive starts slowly, negative starts fast.</doc>
    </arg>
    <arg name="gate" default="1" rate="shared" type="gate">
      <doc>Runs at 1 or more, releases at the next level between 0 and 1, and holds at 0 or less.</doc>
    </arg>
    <arg name="reset" default="1" rate="shared" type="trig">
      <doc>On rising above 0, restarts the streams at the next level, or at once if it is above 1.</doc>
    </arg>
    <arg name="levelScale" default="1">
      <doc>The factor on each level.</doc>
    </arg>
    <arg name="levelBias" default="0">
      <doc>What is added to each level.</doc>
    </arg>
    <arg name="timeScale" default="1">
      <doc>The factor on each duration.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens when `levels` or `durs` ends: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="level" arg="levels"/>
      <param name="dur" arg="durs"/>
      <param name="shape" arg="shapes" default="1"/>
      <param name="curve" arg="curvatures" default="0"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="reset" arg="reset" default="1"/>
      <param name="levelScale" arg="levelScale" default="1"/>
      <param name="levelBias" arg="levelBias" default="0"/>
      <param name="timeScale" arg="timeScale" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dgeom" indiv="true">
    <doc>A stream in which each value is the last one times a factor.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="2">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="start" default="1" pos="0" setup="first-value">
      <doc>The first value.</doc>
    </arg>
    <arg name="grow" default="2" pos="1">
      <doc>The factor from one value to the next.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="start" arg="start" default="1"/>
      <param name="grow" arg="grow" default="2"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dibrown" indiv="true" random="true">
    <doc>A stream of whole numbers that takes a random walk between two bounds.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="3">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="lo" default="0" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" default="1" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <arg name="step" default="1" pos="2">
      <doc>The largest move from one value to the next.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="step" arg="step" default="0.01"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Diwhite" indiv="true" random="true">
    <doc>A stream of random whole numbers, spread evenly between two bounds and including both.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="2">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="lo" default="0" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" default="1" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dpoll" indiv="true" side-effect="true">
    <doc>Prints each value pulled through it on the server's output, and passes it on.</doc>
    <rate name="demand" method="apply"/>
    <arg name="in" pos="0">
      <doc>The stream to watch.</doc>
    </arg>
    <arg name="trigId" default="-1" pos="3" type="ge-int">
      <doc>If 0 or more, each value is also sent in a `/tr` message with this ID.</doc>
    </arg>
    <arg name="run" default="open" pos="2" type="gate">
      <doc>Prints only while above 0.</doc>
    </arg>
    <arg name="label" type="ge-string" default="poll" init="true" pos="1">
      <doc>The text to print before each value.</doc>
    </arg>
    <sclang-call methods="new" custom="true">
      <param name="in" arg="in"/>
      <param name="label" arg="label"/>
      <param name="run" arg="run" default="1"/>
      <param name="trigid" arg="trigId" default="-1"/>
    </sclang-call>
  </ugen>

  <ugen name="Drand" indiv="true" random="true">
    <doc>A stream of items picked at random from a list.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" default="1" pos="1" type="ge-int">
      <doc>How many items to pick; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="repeats" arg="length" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dreset" indiv="true">
    <doc>Passes a stream on, and restarts it on a trigger.</doc>
    <rate name="demand" method="apply"/>
    <arg name="in">
      <doc>The stream.</doc>
    </arg>
    <arg name="reset" type="trig">
      <doc>Restarts the stream when it has risen above 0; it is looked at each time a value is pulled.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="in" arg="in"/>
      <param name="reset" arg="reset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dseq" indiv="true">
    <doc>A stream of the items of a list, in order.</doc>
    <rate name="demand" method="apply"/>
    <arg name="repeats" default="1" pos="1">
      <doc>How often to go through the list; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0" setup="first-value">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="repeats" arg="repeats" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dser" indiv="true">
    <doc>A stream of a given number of items from a list, in order and going round.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" default="1" pos="1" type="ge-int">
      <doc>How many items to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0" setup="first-value">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="repeats" arg="length" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dseries" indiv="true">
    <doc>A stream in which each value is the last one plus a step.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="2">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="start" default="0" pos="0" setup="first-value">
      <doc>The first value.</doc>
    </arg>
    <arg name="step" default="1" pos="1">
      <doc>What is added from one value to the next.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="start" arg="start" default="1"/>
      <param name="step" arg="step" default="1"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dshuf" indiv="true" random="true">
    <doc>A stream that shuffles a list once, and then repeats that order.</doc>
    <rate name="demand" method="apply"/>
    <arg name="repeats" default="1" pos="1" type="ge-int">
      <doc>How often to go through the list; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="repeats" arg="repeats" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dstutter" indiv="true">
    <doc>Repeats each value of a stream. It is the older name of `Ddup`.</doc>
    <rate name="demand" method="apply"/>
    <arg name="n" type="ge-int">
      <doc>How many times to give each value.</doc>
    </arg>
    <arg name="in">
      <doc>The stream.</doc>
    </arg>
    <sclang-call methods="new" custom="true">
      <param name="n" arg="n"/>
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="Dswitch" indiv="true">
    <doc>Picks an item of a list by index, and plays it to its end before taking the next index.</doc>
    <rate name="demand" method="apply"/>
    <arg name="index" pos="1">
      <doc>Which item to play, from 0; it wraps round.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0">
      <doc>The items, which may be streams.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="index" arg="index"/>
    </sclang-call>
  </ugen>

  <ugen name="Dswitch1" indiv="true">
    <doc>Takes a new index for every value, and gives one value from that item of a list.</doc>
    <rate name="demand" method="apply"/>
    <arg name="index" pos="1">
      <doc>Which item to take from, from 0; it wraps round.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0">
      <doc>The items; one that is a stream keeps its place between turns.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="index" arg="index"/>
    </sclang-call>
  </ugen>

  <ugen name="Duty" own-wires="true">
    <doc>
      <text>Takes values from a stream, and holds each for a given time.</text>
      <sclang>`level` comes before `reset`, and has no default.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dur" default="1" demand="true" pos="0">
      <doc>The seconds to hold each value; it may be a stream.</doc>
    </arg>
    <arg name="reset" default="low" type="trig" demand="true" pos="2">
      <doc>Restarts both streams on rising above 0; a stream here gives the seconds between restarts.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action" pos="3">
      <doc>What happens when a stream ends: one of `DoneAction`.</doc>
    </arg>
    <arg name="level" demand="true" pos="1">
      <doc>The stream of values.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="dur" arg="dur" default="1"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dwhite" indiv="true" random="true">
    <doc>A stream of random values, spread evenly between two bounds.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" type="ge-int" default="inf" pos="2">
      <doc>How many values to give; `Infinity` never ends.</doc>
    </arg>
    <arg name="lo" default="0" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" default="1" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dwrand" indiv="true" random="true">
    <doc>A stream of items picked from a list, each with its own probability.</doc>
    <rate name="demand" method="apply"/>
    <arg name="repeats" default="1" pos="2" type="ge-int">
      <doc>How many items to pick; `Infinity` never ends.</doc>
    </arg>
    <arg name="weights" variadic="true" prepend-size="true" pos="1">
      <doc>The probabilities, exactly one for each item; they should add up to 1.</doc>
      <must of="count" equals="count(list)" otherwise="refused" says="got {count(list) item} but {value weight}. Give one for each."/>
      <must of="total" min="0.989" max="1.011" otherwise="refused" says="weights must add up to 1, but add up to {value}. Divide each by that."/>
    </arg>
    <arg name="list" variadic="true" pos="0">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new" custom="true">
      <param name="list" arg="list"/>
      <param name="weights" arg="weights"/>
      <param name="repeats" arg="repeats" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Dxrand" indiv="true" random="true">
    <doc>A stream of items picked at random from a list, never the same one twice in a row.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" default="1" pos="1" type="ge-int">
      <doc>How many items to pick; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="list" arg="seq"/>
      <param name="repeats" arg="length" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="TDuty" own-wires="true" gives="triggers" pulses="true" starts="late">
    <doc>Gives the values of a stream as one-sample impulses, with given times between them.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dur" default="1" pos="0" demand="true">
      <doc>The seconds from each impulse to the next; it may be a stream.</doc>
    </arg>
    <arg name="reset" default="low" pos="2" type="trig" demand="true">
      <doc>Restarts both streams on rising above 0; a stream here gives the seconds between restarts.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" pos="3" type="action">
      <doc>What happens when a stream ends: one of `DoneAction`.</doc>
    </arg>
    <arg name="level" default="1" pos="1" demand="true">
      <doc>The heights of the impulses; it may be a stream.</doc>
    </arg>
    <arg name="gapFirst" default="false" pos="4" type="switch" init="true" setup="delay">
      <doc>1 to wait for the first duration before the first impulse, 0 to begin with an impulse.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="dur" arg="dur" default="1"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
      <param name="gapFirst" arg="gapFirst" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

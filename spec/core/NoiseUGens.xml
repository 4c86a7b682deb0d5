<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="BrownNoise" random="true">
    <doc>Deep noise whose power falls by 6 dB an octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ClipNoise" random="true">
    <doc>White noise in which every sample is -1 or 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="CoinGate" random="true" gives="triggers" pulses="true" immediate="true" range="unipolar" sclang-range="bipolar">
    <doc>Lets each trigger through, or drops it, by chance.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="prob" default="0.5" pos="1" per-block="true">
      <doc>The chance that one passes, from 0 to 1.</doc>
    </arg>
    <arg name="in" type="trig" pos="0" rate="ugen">
      <doc>The triggers.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="prob" arg="prob"/>
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="Crackle" random="true">
    <doc>Noise from a chaotic formula, ranging from hiss to crackles.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="chaos" default="1.5">
      <doc>The formula's parameter, useful from about 1 to 2; near 2 it crackles, and much higher it blows up.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="chaosParam" arg="chaos" default="1.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dust" random="true" range="unipolar" gives="triggers" pulses="true" starts="low">
    <doc>Impulses at random times, with random heights from 0 to 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="density" default="1">
      <doc>The mean number of impulses per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="density" arg="density" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dust2" random="true" gives="triggers" pulses="true" starts="low">
    <doc>Impulses at random times, with random heights from -1 to 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="density" default="1">
      <doc>The mean number of impulses per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="density" arg="density" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ExpRand" random="true">
    <doc>A random number, drawn when the synth starts, for which equal ratios are equally likely.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0.01" init="true">
      <doc>One end of the range; not 0.</doc>
      <must not-zero="true" same-sign-as="hi" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="hi" default="1" init="true">
      <doc>The other end, with the same sign as `lo`.</doc>
      <must not-zero="true" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0.01"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="GrayNoise" random="true">
    <doc>Rough noise, strongest in the bass, made by flipping one random bit of a number at each sample.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Hasher" immediate="true">
    <doc>Turns each value into a random-looking one from -1 to 1, always the same for the same input.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to scramble.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="IRand" random="true">
    <doc>A random whole number, drawn when the synth starts.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0" type="ge-int" init="true">
      <doc>The lowest possible value.</doc>
    </arg>
    <arg name="hi" default="127" type="ge-int" init="true">
      <doc>The highest possible value.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="127"/>
    </sclang-call>
  </ugen>

  <ugen name="LFClipNoise" random="true">
    <doc>Picks -1 or 1 at random at a steady rate, and holds it in between.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>Picks per second, rounded so that each lasts a whole number of samples.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFNoise0" random="true">
    <doc>Random values from -1 to 1, each held until the next.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFNoise1" random="true">
    <doc>Random values from -1 to 1, joined by straight lines.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFNoise2" random="true">
    <doc>Random values joined by parabolas, which can overshoot -1 and 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LinRand" random="true">
    <doc>A random number, drawn when the synth starts, whose likelihood slopes evenly towards one end of a range.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0" init="true">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1" init="true">
      <doc>The upper bound.</doc>
    </arg>
    <arg name="minMax" default="0" type="ge-int" init="true">
      <doc>The end to favour: 0 for `lo` and 1 for `hi`.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="minmax" arg="minMax" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Logistic" range="unipolar" sclang-range="bipolar">
    <doc>Iterates the logistic map, `y = chaos * y * (1 - y)`, and holds each value.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="chaos" default="3">
      <doc>The growth rate, from 0 to 4; chaos sets in near 3.57, and above 4 it blows up.</doc>
    </arg>
    <arg name="freq" default="1000">
      <doc>Iterations per second, up to the sample rate.</doc>
    </arg>
    <arg name="init" default="0.5" init="true">
      <doc>The first value of `y`, between 0 and 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="chaosParam" arg="chaos" default="3"/>
      <param name="freq" arg="freq" default="1000"/>
      <param name="init" arg="init" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MantissaMask">
    <doc>Distorts a signal by keeping only the top bits of each sample's mantissa, so that the error follows the level.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to coarsen.</doc>
    </arg>
    <arg name="bits" default="3" type="ge-int">
      <doc>How many bits to keep, from 0 to 23.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="bits" arg="bits" default="3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NRand" random="true">
    <doc>The mean of several random numbers, drawn when the synth starts.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0" init="true">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1" init="true">
      <doc>The upper bound.</doc>
    </arg>
    <arg name="n" default="2" type="ge-int" init="true">
      <doc>How many to draw: 1 is uniform, 2 is triangular, and more come closer to a bell curve.</doc>
      <must max="10000000" otherwise="may-crash" so="the server can stall"/>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="n" arg="n" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PinkNoise" random="true">
    <doc>Noise with the same power in every octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Rand" random="true">
    <doc>One evenly distributed random number, drawn when the synth starts.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="RandID" side-effect="true" role="seeds">
    <doc>Chooses which of the server's random generators this synth draws from.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="id" default="0" type="ge-int">
      <doc>The number of the generator, counted from 0.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="id" arg="id" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RandSeed" side-effect="true" role="seeds">
    <doc>Seeds the random generator that this synth shares with all others of the same `RandID`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="trig" default="high" type="trig">
      <doc>Seeds the generator each time it rises above 0.</doc>
    </arg>
    <arg name="seed" default="56789" type="ge-int">
      <doc>The seed; equal seeds give equal sequences.</doc>
    </arg>
    <sclang-call methods="ar kr ir">
      <param name="trig" arg="trig" default="0"/>
      <param name="seed" arg="seed" default="56789"/>
    </sclang-call>
  </ugen>

  <ugen name="TExpRand" random="true" immediate="true">
    <doc>Draws a random number at the start and on each trigger, with equal ratios equally likely, and holds it.</doc>
    <rate name="audio">
      <arg name="lo" rate="control"/>
      <arg name="hi" rate="control"/>
    </rate>
    <rate name="control"/>
    <arg name="lo" default="0.01" setup="event">
      <doc>One end of the range; not 0.</doc>
      <must not-zero="true" same-sign-as="hi" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="hi" default="1" per-block="true" audio-with="lo" setup="event">
      <doc>The other end, with the same sign as `lo`.</doc>
      <must not-zero="true" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Draws a new number on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0.01"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TIRand" random="true" immediate="true">
    <doc>Draws a random whole number at the start and on each trigger, and holds it.</doc>
    <rate name="audio">
      <arg name="lo" rate="control"/>
      <arg name="hi" rate="control"/>
    </rate>
    <rate name="control"/>
    <arg name="lo" default="0" type="ge-int" setup="event">
      <doc>The lowest possible value.</doc>
    </arg>
    <arg name="hi" default="127" type="ge-int" per-block="true" audio-with="lo" setup="event">
      <doc>The highest possible value.</doc>
    </arg>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Draws a new number on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="127"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TRand" random="true" immediate="true">
    <doc>Draws a random number at the start and on each trigger, and holds it.</doc>
    <rate name="audio">
      <arg name="lo" rate="control"/>
      <arg name="hi" rate="control"/>
    </rate>
    <rate name="control"/>
    <arg name="lo" default="0" setup="event">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1" per-block="true" audio-with="lo" setup="event">
      <doc>The upper bound.</doc>
    </arg>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Draws a new number on rising above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WhiteNoise" random="true">
    <doc>Noise from -1 to 1 with the same power at every frequency.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

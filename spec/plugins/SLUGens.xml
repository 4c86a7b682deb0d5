<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="SLUGens">
  <ugen name="Breakcore" reads-buf="true" writes-buf="true" own-wires="true">
    <doc>Captures a slice of a signal at each trigger, and loops it.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" type="buf" init="true">
      <doc>A mono buffer for the slice. A `LocalBuf` does not work.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="capturein" rate="ugen">
      <doc>The signal to capture.</doc>
    </arg>
    <arg name="capturetrigger" type="trig" per-block="true">
      <doc>Captures a new slice.</doc>
    </arg>
    <arg name="duration" default="0.1">
      <doc>The slice in samples, from 1 to the length of the buffer. Always set it: a value below 1 can crash the server.</doc>
      <must min="1" otherwise="crash" remedy="Give the duration in samples, such as 4410."/>
      <must max="samples(bufnum)" otherwise="stray-memory"/>
    </arg>
    <arg name="ampdropout">
      <doc>Has no effect.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="capturein" arg="capturein"/>
      <param name="capturetrigger" arg="capturetrigger"/>
      <param name="duration" arg="duration" default="0.1"/>
      <param name="ampdropout" arg="ampdropout"/>
    </sclang-call>
  </ugen>

  <ugen name="Brusselator">
    <doc>An oscillating chemical reaction: `x' = x^2 * y - (mu + 1) * x + gamma` and `y' = mu * x - x^2 * y`. It can blow up.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="rate" default="0.01">
      <doc>The time step for each sample, which sets the pitch.</doc>
    </arg>
    <arg name="mu" default="1">
      <doc>The model oscillates when this exceeds `gamma^2 + 1`.</doc>
    </arg>
    <arg name="gamma" default="1">
      <doc>The constant supply of x.</doc>
    </arg>
    <arg name="initx" default="0.5">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0.5">
      <doc>The value of y after a reset.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.01"/>
      <param name="mu" arg="mu" default="1"/>
      <param name="gamma" arg="gamma" default="1"/>
      <param name="initx" arg="initx" default="0.5"/>
      <param name="inity" arg="inity" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DoubleWell">
    <doc>A chaotic mass driven between two wells, `x'' + delta * x' - x + x^3 = f * cos(w * t)`, solved by Runge-Kutta steps.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="ratex" default="0.01">
      <doc>The time step of the position x.</doc>
    </arg>
    <arg name="ratey" default="0.01">
      <doc>The time step of the velocity y.</doc>
    </arg>
    <arg name="f" default="1">
      <doc>The strength of the driving force.</doc>
    </arg>
    <arg name="w" default="0.001">
      <doc>The angular frequency of the driving force.</doc>
    </arg>
    <arg name="delta" default="1">
      <doc>The damping.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="ratex" arg="ratex" default="0.01"/>
      <param name="ratey" arg="ratey" default="0.01"/>
      <param name="f" arg="f" default="1"/>
      <param name="w" arg="w" default="0.001"/>
      <param name="delta" arg="delta" default="1"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DoubleWell2">
    <doc>The oscillator of `DoubleWell`, solved by improved Euler steps.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="ratex" default="0.01">
      <doc>The time step of the position x.</doc>
    </arg>
    <arg name="ratey" default="0.01">
      <doc>The time step of the velocity y.</doc>
    </arg>
    <arg name="f" default="1">
      <doc>The strength of the driving force.</doc>
    </arg>
    <arg name="w" default="0.001">
      <doc>The angular frequency of the driving force.</doc>
    </arg>
    <arg name="delta" default="1">
      <doc>The damping.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="ratex" arg="ratex" default="0.01"/>
      <param name="ratey" arg="ratey" default="0.01"/>
      <param name="f" arg="f" default="1"/>
      <param name="w" arg="w" default="0.001"/>
      <param name="delta" arg="delta" default="1"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DoubleWell3">
    <doc>The oscillator of `DoubleWell`, driven by any signal.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="rate" default="0.01">
      <doc>The time step for each sample, which sets the pitch.</doc>
    </arg>
    <arg name="f" default="0" rate="ugen">
      <doc>The driving force.</doc>
    </arg>
    <arg name="delta" default="0.25">
      <doc>The damping.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.01"/>
      <param name="f" arg="f" default="0"/>
      <param name="delta" arg="delta" default="0.25"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="EnvDetect" range="unipolar" sclang-range="bipolar">
    <doc>Follows the amplitude of a signal, with separate times for rising and falling.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="attack" default="100">
      <doc>The time to rise, in seconds.</doc>
    </arg>
    <arg name="release" default="0">
      <doc>The time to fall, in seconds.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="attack" arg="attack" default="100"/>
      <param name="release" arg="release" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="EnvFollow" range="unipolar" sclang-range="bipolar">
    <doc>Follows the amplitude of a signal, rising at once and falling exponentially.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="decaycoeff" default="0.99">
      <doc>The share of the level kept at each sample, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="decaycoeff" arg="decaycoeff" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FitzHughNagumo">
    <doc>A firing neuron: `u' = u - u^3 / 3 - w` and `w' = b0 + b1 * u - w`.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="rateu" default="0.01">
      <doc>The time step of the potential u.</doc>
    </arg>
    <arg name="ratew" default="0.01">
      <doc>The time step of the recovery w.</doc>
    </arg>
    <arg name="b0" default="1">
      <doc>The constant drive of the recovery.</doc>
    </arg>
    <arg name="b1" default="1">
      <doc>How strongly the potential drives the recovery.</doc>
    </arg>
    <arg name="initu" default="0">
      <doc>The value of u after a reset.</doc>
    </arg>
    <arg name="initw" default="0">
      <doc>The value of w after a reset.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rateu" arg="rateu" default="0.01"/>
      <param name="ratew" arg="ratew" default="0.01"/>
      <param name="b0" arg="b0" default="1"/>
      <param name="b1" arg="b1" default="1"/>
      <param name="initu" arg="initu" default="0"/>
      <param name="initw" arg="initw" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GravityGrid" reads-buf="true">
    <doc>The path of a mass that moves in a square among eight fixed masses, heard as its distance from the centre.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>At 1 or more, stops the mass and puts it at `newx`, `newy`.</doc>
    </arg>
    <arg name="rate" default="0.1">
      <doc>The time step for each sample.</doc>
    </arg>
    <arg name="newx" default="0">
      <doc>The x position after a reset, from -1 to 1.</doc>
    </arg>
    <arg name="newy" default="0">
      <doc>The y position after a reset, from -1 to 1.</doc>
    </arg>
    <arg name="bufnum" default="-1" type="buf" init="true">
      <doc>A buffer of nine weights for a 3 by 3 grid, whose middle one is unused, or -1 for equal weights.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.1"/>
      <param name="newx" arg="newx" default="0"/>
      <param name="newy" arg="newy" default="0"/>
      <param name="bufnum" arg="bufnum" default="-1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GravityGrid2" reads-buf="true">
    <doc>The path of a mass that moves in a square among masses you place, heard as its distance from the centre.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>At 1 or more, stops the mass and puts it at `newx`, `newy`.</doc>
    </arg>
    <arg name="rate" default="0.1">
      <doc>The time step for each sample.</doc>
    </arg>
    <arg name="newx" default="0">
      <doc>The x position after a reset, from -1 to 1.</doc>
    </arg>
    <arg name="newy" default="0">
      <doc>The y position after a reset, from -1 to 1.</doc>
    </arg>
    <arg name="bufnum" type="buf" init="true">
      <doc>A buffer with the number of fixed masses, and then x, y and weight for each.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.1"/>
      <param name="newx" arg="newx" default="0"/>
      <param name="newy" arg="newy" default="0"/>
      <param name="bufnum" arg="bufnum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Instruction" reads-buf="true" random="true">
    <doc>Draws a waveform of straight segments by running a program from a buffer.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" type="buf" init="true">
      <doc>A buffer of pairs: a command number and its parameter.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="KmeansToBPSet1" reads-buf="true" random="true">
    <doc>An oscillator whose breakpoints are the means of a k-means clustering that advances once a cycle.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz.</doc>
    </arg>
    <arg name="numdatapoints" default="20" init="true">
      <doc>The number of points to cluster.</doc>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="maxnummeans" default="4" init="true">
      <doc>The limit of `nummeans`.</doc>
      <must max="77000000" otherwise="crash"/>
      <must max="4800000" otherwise="needs-memory"/>
    </arg>
    <arg name="nummeans" default="4">
      <doc>The number of means, and so of breakpoints.</doc>
      <must max="maxnummeans" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer means are used" remedy="Raise maxnummeans."/>
      <must max="1024" otherwise="may-crash" so="the server can stall"/>
    </arg>
    <arg name="tnewdata" default="1" type="trig" per-block="true">
      <doc>At 1 or more, takes new points for the next cycle.</doc>
    </arg>
    <arg name="tnewmeans" default="1" type="trig" per-block="true">
      <doc>At 1 or more, takes new means for the next cycle.</doc>
    </arg>
    <arg name="soft" default="1">
      <doc>How far a mean moves towards its new place in a cycle, from 0 to 1.</doc>
    </arg>
    <arg name="bufnum" default="-1" type="buf" init="true">
      <doc>A buffer of x, y pairs for the points and then `maxnummeans` means, or -1 for random ones.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="numdatapoints" arg="numdatapoints" default="20"/>
      <param name="maxnummeans" arg="maxnummeans" default="4"/>
      <param name="nummeans" arg="nummeans" default="4"/>
      <param name="tnewdata" arg="tnewdata" default="1"/>
      <param name="tnewmeans" arg="tnewmeans" default="1"/>
      <param name="soft" arg="soft" default="1"/>
      <param name="bufnum" arg="bufnum" default="-1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPCError" random="true" own-wires="true">
    <doc>A rough resynthesis of a signal by linear prediction on blocks of 64 samples.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to resynthesise.</doc>
    </arg>
    <arg name="p" default="10">
      <doc>The number of filter coefficients, from 1 to 64.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="p" arg="p" default="10"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LTI" reads-buf="true">
    <doc>A linear filter of any order, with its coefficients in buffers.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="bufnuma" default="0" type="buf" init="true">
      <doc>A buffer of the coefficients of past outputs.</doc>
    </arg>
    <arg name="bufnumb" default="1" type="buf" init="true">
      <doc>A buffer of the coefficients of the present and past inputs.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="bufnuma" arg="bufnuma" default="0"/>
      <param name="bufnumb" arg="bufnumb" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Max">
    <doc>The largest absolute value of a signal in a sliding window.</doc>
    <rate name="control"/>
    <arg name="in" rate="audio">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="numsamp" default="64" init="true">
      <doc>The window in samples, rounded down to whole blocks, and at least one.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in"/>
      <param name="numsamp" arg="numsamp" default="64"/>
    </sclang-call>
  </ugen>

  <ugen name="NL" reads-buf="true">
    <doc>A nonlinear filter that sums powers of past inputs and outputs.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="bufnuma" default="0" type="buf" init="true">
      <doc>A buffer of index, coefficient and exponent for each term of past output, by rising index.</doc>
    </arg>
    <arg name="bufnumb" default="1" type="buf" init="true">
      <doc>A buffer of index, coefficient and exponent for each term of input, by rising index.</doc>
    </arg>
    <arg name="guard1" default="1000">
      <doc>The filter is cleared when its absolute output exceeds this.</doc>
    </arg>
    <arg name="guard2" default="100">
      <doc>The filter is cleared when its output jumps by more than this.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="bufnuma" arg="bufnuma" default="0"/>
      <param name="bufnumb" arg="bufnumb" default="1"/>
      <param name="guard1" arg="guard1" default="1000"/>
      <param name="guard2" arg="guard2" default="100"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NL2" reads-buf="true">
    <doc>A nonlinear filter that sums products of powers of past inputs and outputs.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="bufnum" default="0" type="buf" init="true">
      <doc>A buffer with the number of terms, and for each a constant, a counted list of index and exponent pairs for inputs, and such a list for outputs.</doc>
    </arg>
    <arg name="maxsizea" default="10" init="true">
      <doc>How many past outputs to keep.</doc>
      <must min="1" otherwise="crash"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="maxsizeb" default="10" init="true">
      <doc>How many past inputs to keep.</doc>
      <must min="1" otherwise="crash"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="guard1" default="1000">
      <doc>The filter is cleared when its absolute output exceeds this.</doc>
    </arg>
    <arg name="guard2" default="100">
      <doc>The filter is cleared when its output jumps by more than this.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="maxsizea" arg="maxsizea" default="10"/>
      <param name="maxsizeb" arg="maxsizeb" default="10"/>
      <param name="guard1" arg="guard1" default="1000"/>
      <param name="guard2" arg="guard2" default="100"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NTube" own-wires="true">
    <doc>A waveguide model of N joined tubes, where N is at least 2.</doc>
    <rate name="audio"/>
    <arg name="input" default="0" rate="ugen">
      <doc>The signal fed into the first tube.</doc>
    </arg>
    <arg name="lossarray" variadic="true">
      <doc>Exactly N + 1 gains, up to 1: for the near end, each junction and the far end.</doc>
      <must of="count" min="6 - count(karray) - count(delaylengtharray)" otherwise="refused" says="needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."/>
      <must of="count" equals="6 - count(karray) - count(delaylengtharray)" modulo="3" otherwise="refused" says="needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."/>
      <must of="count" equals="count(delaylengtharray) + 1" otherwise="wrong-sound" says="needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."/>
    </arg>
    <arg name="karray" variadic="true">
      <doc>Exactly N - 1 reflection coefficients for the junctions, from -1 to 1.</doc>
    </arg>
    <arg name="delaylengtharray" variadic="true">
      <doc>The N delays of the tubes in seconds, each from 2 to 1023 samples long.</doc>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="input" arg="input" default="0"/>
      <param name="lossarray" arg="lossarray" default="1"/>
      <param name="karray" arg="karray"/>
      <param name="delaylengtharray" arg="delaylengtharray"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Oregonator">
    <doc>A model of the oscillating Belousov-Zhabotinsky reaction. It can blow up.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="rate" default="0.01">
      <doc>The time step for each sample, which sets the pitch.</doc>
    </arg>
    <arg name="epsilon" default="1">
      <doc>A factor on the speed of x.</doc>
    </arg>
    <arg name="mu" default="1">
      <doc>A factor on the speed of y.</doc>
    </arg>
    <arg name="q" default="1">
      <doc>How fast y turns into x.</doc>
    </arg>
    <arg name="initx" default="0.5">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0.5">
      <doc>The value of y after a reset.</doc>
    </arg>
    <arg name="initz" default="0.5">
      <doc>The value of z after a reset.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.01"/>
      <param name="epsilon" arg="epsilon" default="1"/>
      <param name="mu" arg="mu" default="1"/>
      <param name="q" arg="q" default="1"/>
      <param name="initx" arg="initx" default="0.5"/>
      <param name="inity" arg="inity" default="0.5"/>
      <param name="initz" arg="initz" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PrintVal" side-effect="true">
    <doc>Prints a signal to the server's output at regular intervals.</doc>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to print.</doc>
    </arg>
    <arg name="numblocks" default="100">
      <doc>The control blocks between lines.</doc>
      <must not-zero="true" otherwise="crash"/>
    </arg>
    <arg name="id" default="0">
      <doc>A number that labels the lines.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in"/>
      <param name="numblocks" arg="numblocks" default="100"/>
      <param name="id" arg="id" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SLOnset" range="unipolar" sclang-range="bipolar">
    <doc>Triggers at sudden rises in amplitude; it suits loud signals.</doc>
    <rate name="control"/>
    <arg name="input">
      <doc>The signal to watch.</doc>
    </arg>
    <arg name="memorysize1" default="20" init="true">
      <doc>The number of past blocks that the level is compared with.</doc>
      <must min="1" otherwise="crash"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="before" default="5" init="true">
      <doc>The number of blocks before a candidate that it is compared with.</doc>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="after" default="5" init="true">
      <doc>The number of blocks after a candidate that it is compared with, which delays the trigger.</doc>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="threshold" default="10">
      <doc>How far a candidate must stand out.</doc>
    </arg>
    <arg name="hysteresis" default="10">
      <doc>The blocks to wait after a trigger before the next.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="input" arg="input"/>
      <param name="memorysize1" arg="memorysize1" default="20"/>
      <param name="before" arg="before" default="5"/>
      <param name="after" arg="after" default="5"/>
      <param name="threshold" arg="threshold" default="10"/>
      <param name="hysteresis" arg="hysteresis" default="10"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Sieve1" reads-buf="true" random="true">
    <doc>Impulses on a grid, each sounding with a probability read from a buffer.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bufnum" type="buf" init="true">
      <doc>A buffer with the length of the pattern, and then a probability for each step.</doc>
      <must of="samples" min="2" otherwise="crash"/>
    </arg>
    <arg name="gap" default="2">
      <doc>The samples between steps, at least 1.</doc>
    </arg>
    <arg name="alternate" default="1" type="switch" init="true">
      <doc>At 1, the sign flips with every step.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="bufnum"/>
      <param name="gap" arg="gap" default="2"/>
      <param name="alternate" arg="alternate" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SortBuf" reads-buf="true" writes-buf="true">
    <doc>Loops a buffer while gradually sorting its samples, which destroys its contents.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" type="buf" init="true">
      <doc>The buffer to play and sort.</doc>
    </arg>
    <arg name="sortrate" default="10">
      <doc>The comparisons made on each pass through the buffer.</doc>
    </arg>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Above 0.5, starts the sort again; the samples are not restored.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="sortrate" arg="sortrate" default="10"/>
      <param name="reset" arg="reset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SpruceBudworm">
    <doc>A model of foliage (x) and the budworms that eat it (y). It can blow up.</doc>
    <rate name="audio"/>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="rate" default="0.1">
      <doc>The time step for each sample, which sets the pitch.</doc>
    </arg>
    <arg name="k1" default="27.9">
      <doc>The growth rate of the foliage.</doc>
    </arg>
    <arg name="k2" default="1.5">
      <doc>The growth rate of the budworms.</doc>
    </arg>
    <arg name="alpha" default="0.1">
      <doc>Scales how many budworms the foliage can support.</doc>
    </arg>
    <arg name="beta" default="10.1">
      <doc>Scales the population at which predation levels off.</doc>
    </arg>
    <arg name="mu" default="0.3">
      <doc>How fast the budworms eat the foliage.</doc>
    </arg>
    <arg name="rho" default="10.1">
      <doc>The strength of predation on the budworms.</doc>
    </arg>
    <arg name="initx" default="0.9">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0.1">
      <doc>The value of y after a reset.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar">
      <param name="reset" arg="reset" default="0"/>
      <param name="rate" arg="rate" default="0.1"/>
      <param name="k1" arg="k1" default="27.9"/>
      <param name="k2" arg="k2" default="1.5"/>
      <param name="alpha" arg="alpha" default="0.1"/>
      <param name="beta" arg="beta" default="10.1"/>
      <param name="mu" arg="mu" default="0.3"/>
      <param name="rho" arg="rho" default="10.1"/>
      <param name="initx" arg="initx" default="0.9"/>
      <param name="inity" arg="inity" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TermanWang">
    <doc>A neural oscillator: `x' = 3 * x - x^3 - y + input` and `y' = eta * (alpha * (1 + tanh(x / beta)) - y)`.</doc>
    <rate name="audio"/>
    <arg name="input" default="0" rate="ugen">
      <doc>The stimulus.</doc>
    </arg>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="ratex" default="0.01">
      <doc>The time step of x.</doc>
    </arg>
    <arg name="ratey" default="0.01">
      <doc>The time step of y.</doc>
    </arg>
    <arg name="alpha" default="1">
      <doc>The height of the sigmoid that drives y.</doc>
    </arg>
    <arg name="beta" default="1">
      <doc>The width of that sigmoid; it must not be 0.</doc>
    </arg>
    <arg name="eta" default="1">
      <doc>A factor on the speed of y.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input" default="0"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="ratex" arg="ratex" default="0.01"/>
      <param name="ratey" arg="ratey" default="0.01"/>
      <param name="alpha" arg="alpha" default="1"/>
      <param name="beta" arg="beta" default="1"/>
      <param name="eta" arg="eta" default="1"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TwoTube" own-wires="true">
    <doc>A waveguide model of two joined tubes.</doc>
    <rate name="audio"/>
    <arg name="input" default="0" rate="ugen">
      <doc>The signal fed into the first tube.</doc>
    </arg>
    <arg name="k" default="0.01">
      <doc>The reflection coefficient of the junction, from -1 to 1.</doc>
    </arg>
    <arg name="loss" default="1" init="true">
      <doc>The gain of a reflection at either end, up to 1.</doc>
    </arg>
    <arg name="d1length" default="100" init="true">
      <doc>The length of the first tube in whole samples, at least 1.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="d2length" default="100" init="true">
      <doc>The length of the second tube in whole samples, at least 1.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input" default="0"/>
      <param name="k" arg="k" default="0.01"/>
      <param name="loss" arg="loss" default="1"/>
      <param name="d1length" arg="d1length" default="100"/>
      <param name="d2length" arg="d2length" default="100"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VMScan2D" reads-buf="true" random="true">
    <doc>Draws a path in a plane by running a program from a buffer, as for scanning a `WaveTerrain`.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" type="buf" init="true">
      <doc>A buffer of pairs: a command number and its parameter.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WaveTerrain" reads-buf="true">
    <doc>Reads the height of a surface along a path, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>A buffer with the surface, row after row. With fewer than `xsize * ysize` samples, the output is silent.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The position within a row, wrapped into 0 to 1.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The position across the rows, wrapped into 0 to 1.</doc>
    </arg>
    <arg name="xsize" default="100">
      <doc>The samples in a row.</doc>
      <must min="1" otherwise="crash"/>
    </arg>
    <arg name="ysize" default="100">
      <doc>The number of rows.</doc>
      <must min="1" otherwise="crash"/>
    </arg>
    <sclang-call methods="ar">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="xsize" arg="xsize" default="100"/>
      <param name="ysize" arg="ysize" default="100"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WeaklyNonlinear" own-wires="true">
    <doc>A rougher `WeaklyNonlinear2`, whose solver adds distortion.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The driving force.</doc>
    </arg>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="ratex" default="1">
      <doc>The time step of the position x.</doc>
    </arg>
    <arg name="ratey" default="1">
      <doc>The time step of the velocity y.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency without the nonlinear term, in Hz.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <arg name="alpha" default="0">
      <doc>The strength of the nonlinear term; 0 turns it off.</doc>
    </arg>
    <arg name="xexponent" default="0">
      <doc>The power of x in the nonlinear term.</doc>
    </arg>
    <arg name="beta" default="0">
      <doc>The constant added to that power of x.</doc>
    </arg>
    <arg name="yexponent" default="0">
      <doc>The power of y in the nonlinear term.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="ratex" arg="ratex" default="1"/>
      <param name="ratey" arg="ratey" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="alpha" arg="alpha" default="0"/>
      <param name="xexponent" arg="xexponent" default="0"/>
      <param name="beta" arg="beta" default="0"/>
      <param name="yexponent" arg="yexponent" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WeaklyNonlinear2" own-wires="true">
    <doc>A driven harmonic oscillator with the extra force `alpha * (x^xexponent + beta) * y^yexponent`.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The driving force.</doc>
    </arg>
    <arg name="reset" default="0" type="trig" per-block="true">
      <doc>Puts the model into its reset state, in every block in which it is high.</doc>
    </arg>
    <arg name="ratex" default="1">
      <doc>The time step of the position x.</doc>
    </arg>
    <arg name="ratey" default="1">
      <doc>The time step of the velocity y.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency without the nonlinear term, in Hz.</doc>
    </arg>
    <arg name="initx" default="0">
      <doc>The value of x after a reset.</doc>
    </arg>
    <arg name="inity" default="0">
      <doc>The value of y after a reset.</doc>
    </arg>
    <arg name="alpha" default="0">
      <doc>The strength of the nonlinear term; 0 turns it off.</doc>
    </arg>
    <arg name="xexponent" default="0">
      <doc>The power of x in the nonlinear term.</doc>
    </arg>
    <arg name="beta" default="0">
      <doc>The constant added to that power of x.</doc>
    </arg>
    <arg name="yexponent" default="0">
      <doc>The power of y in the nonlinear term.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="ratex" arg="ratex" default="1"/>
      <param name="ratey" arg="ratey" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="initx" arg="initx" default="0"/>
      <param name="inity" arg="inity" default="0"/>
      <param name="alpha" arg="alpha" default="0"/>
      <param name="xexponent" arg="xexponent" default="0"/>
      <param name="beta" arg="beta" default="0"/>
      <param name="yexponent" arg="yexponent" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Convolution">
    <doc>Convolves two live signals with each other, frame by frame.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>One signal.</doc>
    </arg>
    <arg name="kernel" rate="ugen">
      <doc>The other signal.</doc>
    </arg>
    <arg name="frameSize" type="ge-int" init="true">
      <doc>The samples in a frame: a power of two, such as 512 or 2048.</doc>
      <must power-of-two="true" max="131072" when="frameSize" otherwise="crash"/>
      <must not-zero="true" otherwise="silence"/>
      <must min="64" if-positive="true" otherwise="may-crash" so="the server can crash unless its blocks are as short"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="kernel" arg="kernel"/>
      <param name="framesize" arg="frameSize" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Convolution2" reads-buf="true">
    <doc>Convolves a signal with an impulse response from a buffer, by FFT.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="kernel" type="buf">
      <doc>A mono buffer with the impulse response, read at the start and on each trigger.</doc>
    </arg>
    <arg name="trig" default="high" per-block="true">
      <doc>Reads the impulse response again on rising above 0.</doc>
    </arg>
    <arg name="frameSize" type="ge-int" init="true">
      <doc>The samples in a frame: a power of two, at least as long as the impulse response.</doc>
      <must power-of-two="true" max="131072" if-positive="true" otherwise="crash"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="kernel" arg="kernel"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="framesize" arg="frameSize" default="2048"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Convolution2L" reads-buf="true">
    <doc>Convolves a signal with an impulse response from a buffer, and crossfades when that is replaced.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="kernel" type="buf">
      <doc>A mono buffer with the impulse response, read at the start and on each trigger.</doc>
    </arg>
    <arg name="trig" default="high" per-block="true">
      <doc>Reads the impulse response again on rising above 0.</doc>
    </arg>
    <arg name="frameSize" type="ge-int" init="true">
      <doc>The samples in a frame: a power of two, at least as long as the impulse response.</doc>
      <must power-of-two="true" max="131072" when="frameSize" otherwise="crash"/>
      <must not-zero="true" otherwise="silence"/>
      <must min="64" if-positive="true" otherwise="may-crash" so="the server can crash unless its blocks are as short"/>
      <must max="samples(kernel)" otherwise="stray-memory"/>
    </arg>
    <arg name="fadePeriods" default="1" init="true" type="ge-int">
      <doc>How many frames the crossfade lasts.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="kernel" arg="kernel"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="framesize" arg="frameSize" default="2048"/>
      <param name="crossfade" arg="fadePeriods" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Convolution3" reads-buf="true">
    <doc>Convolves a signal with an impulse response sample by sample, which is costly unless the response is short.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="kernel" type="buf">
      <doc>A mono buffer with the impulse response, read at the start and on each trigger.</doc>
    </arg>
    <arg name="trig" default="high" per-block="true">
      <doc>Reads the impulse response again on rising above 0.</doc>
    </arg>
    <arg name="frameSize" type="ge-int" init="true">
      <doc>The greatest length of the impulse response, in samples.</doc>
      <must max="samples(kernel)" otherwise="stray-memory"/>
      <must max="16777216" otherwise="hang"/>
      <must max="16384" otherwise="may-crash" so="the server can stall"/>
      <must min="64" if-positive="true" rates="audio" otherwise="may-crash" so="the server can crash unless its blocks are as short"/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="kernel" arg="kernel"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="framesize" arg="frameSize" default="2048"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_ConformalMap" reads-fft="true" writes-fft="true">
    <doc>Warps a spectrum by turning each bin `z` into `(z - a) / (1 - z * conj(a))`.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to change.</doc>
    </arg>
    <arg name="real" default="0">
      <doc>The real part of `a`, usually from -1 to 1.</doc>
    </arg>
    <arg name="imag" default="0">
      <doc>The imaginary part of `a`, usually from -1 to 1.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="areal" arg="real" default="0"/>
      <param name="aimag" arg="imag" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_HainsworthFoote" reads-fft="true" range="unipolar" sclang-range="bipolar">
    <doc>Gives a trigger at each onset, judged by a weighted sum of two measures of spectral change.</doc>
    <rate name="audio"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse.</doc>
    </arg>
    <arg name="hainsworth" default="0">
      <doc>The weight of Hainsworth's measure, which follows rises in the bins' magnitudes.</doc>
    </arg>
    <arg name="foote" default="0">
      <doc>The weight of Foote's measure, from 0 to 1, of how unlike the last frame this one is.</doc>
    </arg>
    <arg name="thresh" default="1">
      <doc>The sum above which there is an onset.</doc>
    </arg>
    <arg name="waitTime" default="0.04">
      <doc>The shortest time between two triggers, in seconds.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buffer" arg="chain"/>
      <param name="proph" arg="hainsworth" default="0"/>
      <param name="propf" arg="foote" default="0"/>
      <param name="threshold" arg="thresh" default="1"/>
      <param name="waittime" arg="waitTime" default="0.04"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_JensenAndersen" reads-fft="true" sclang-range="bipolar" range="unipolar">
    <doc>Gives a trigger at each onset, judged by a weighted sum of changes in four spectral features.</doc>
    <rate name="audio"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse.</doc>
    </arg>
    <arg name="centroid" default="0.25">
      <doc>The weight of the spectral centroid.</doc>
    </arg>
    <arg name="hfe" default="0.25">
      <doc>The weight of the high-frequency energy.</doc>
    </arg>
    <arg name="hfc" default="0.25">
      <doc>The weight of the high-frequency content.</doc>
    </arg>
    <arg name="flux" default="0.25">
      <doc>The weight of the spectral flux.</doc>
    </arg>
    <arg name="thresh" default="1">
      <doc>The sum above which there is an onset.</doc>
    </arg>
    <arg name="waitTime" default="0.04">
      <doc>The shortest time between two triggers, in seconds.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buffer" arg="chain"/>
      <param name="propsc" arg="centroid" default="0.25"/>
      <param name="prophfe" arg="hfe" default="0.25"/>
      <param name="prophfc" arg="hfc" default="0.25"/>
      <param name="propsf" arg="flux" default="0.25"/>
      <param name="threshold" arg="thresh" default="1"/>
      <param name="waittime" arg="waitTime" default="0.04"/>
    </sclang-call>
  </ugen>

  <ugen name="RunningSum">
    <doc>The sum of a signal's latest samples.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to sum.</doc>
    </arg>
    <arg name="length" default="440" init="true" type="ge-int">
      <doc>How many samples to sum.</doc>
      <must min="1" otherwise="hang"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="numsamp" arg="length" default="40"/>
    </sclang-call>
  </ugen>

  <ugen name="StereoConvolution2L" reads-buf="true">
    <doc>Convolves one signal with two impulse responses to give stereo, and crossfades when they are replaced.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="kernelL" type="buf">
      <doc>A mono buffer with the left impulse response, read at the start and on each trigger.</doc>
    </arg>
    <arg name="kernelR" type="buf">
      <doc>A mono buffer with the right impulse response, read at the start and on each trigger.</doc>
    </arg>
    <arg name="trig" default="high" per-block="true">
      <doc>Reads the impulse responses again on rising above 0.</doc>
    </arg>
    <arg name="frameSize" type="ge-int" init="true">
      <doc>The samples in a frame: a power of two, at least as long as the impulse response.</doc>
      <must power-of-two="true" max="131072" when="frameSize" otherwise="crash"/>
      <must not-zero="true" otherwise="silence"/>
      <must min="64" if-positive="true" otherwise="may-crash" so="the server can crash unless its blocks are as short"/>
      <must max="samples(kernelL)" otherwise="stray-memory"/>
      <must max="samples(kernelR)" otherwise="stray-memory"/>
    </arg>
    <arg name="fadePeriods" default="1" init="true" type="ge-int">
      <doc>How many frames the crossfade lasts.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="kernelL" arg="kernelL"/>
      <param name="kernelR" arg="kernelR"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="framesize" arg="frameSize" default="2048"/>
      <param name="crossfade" arg="fadePeriods" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

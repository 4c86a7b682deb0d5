<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="NCAnalysisUGens">
  <ugen name="LPCAnalyzer" own-wires="true">
    <doc>Gives one signal the spectral envelope of another, by linear prediction.</doc>
    <rate name="audio"/>
    <arg name="input" default="0" rate="ugen">
      <doc>The signal whose envelope is measured.</doc>
    </arg>
    <arg name="source" default="0.01" rate="ugen">
      <doc>The signal to filter, best one with a flat spectrum such as noise or impulses.</doc>
    </arg>
    <arg name="n" default="256" init="true">
      <doc>The analysis window in samples, from 1 to 1024.</doc>
    </arg>
    <arg name="p" default="10">
      <doc>The number of filter poles.</doc>
    </arg>
    <arg name="testE" default="0" type="switch">
      <doc>Whether to use fewer poles once more no longer reduce the error.</doc>
    </arg>
    <arg name="delta" default="0.999">
      <doc>The error ratio for `testE`, a little below 1.</doc>
    </arg>
    <arg name="windowtype" default="0" init="true">
      <doc>0 switches filters abruptly after each window, and 1 crossfades between them.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input" default="0"/>
      <param name="source" arg="source" default="0.01"/>
      <param name="n" arg="n" default="256"/>
      <param name="p" arg="p" default="10"/>
      <param name="testE" arg="testE" default="0"/>
      <param name="delta" arg="delta" default="0.999"/>
      <param name="windowtype" arg="windowtype" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MedianSeparation" reads-fft="true" writes-fft="true" reads-buf="true" writes-buf="true">
    <doc>Splits an FFT chain into a harmonic and a percussive chain by median filtering.</doc>
    <rate name="control" method="apply"/>
    <arg name="fft" type="fft">
      <doc>The chain to split.</doc>
    </arg>
    <arg name="fftharmonic" type="fft">
      <doc>An FFT buffer of the same size that receives the harmonic part.</doc>
    </arg>
    <arg name="fftpercussive" type="fft">
      <doc>An FFT buffer of the same size that receives the percussive part.</doc>
    </arg>
    <arg name="fftsize" default="1024" init="true">
      <doc>The size of all three buffers, in frames.</doc>
      <must max="262144" otherwise="crash"/>
      <must max="samples(fft)" otherwise="may-crash" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="mediansize" default="17" init="true">
      <doc>The length of the median, in frames over time and in bins over frequency.</doc>
      <must max="700000" otherwise="crash"/>
      <must max="44000" otherwise="needs-memory"/>
    </arg>
    <arg name="hardorsoft" default="0">
      <doc>0 gives each bin wholly to one part, and 1 shares it between both.</doc>
    </arg>
    <arg name="p" default="2">
      <doc>The exponent of the sharing; 1 shares in proportion, and higher values separate more sharply.</doc>
    </arg>
    <arg name="medianormax" default="0">
      <doc>0 takes the median, and 1 the mean, which costs less.</doc>
    </arg>
    <output type="fft" name="harmonic"/>
    <output type="fft" name="percussive"/>
    <sclang-call methods="new">
      <param name="fft" arg="fft"/>
      <param name="fftharmonic" arg="fftharmonic"/>
      <param name="fftpercussive" arg="fftpercussive"/>
      <param name="fftsize" arg="fftsize" default="1024"/>
      <param name="mediansize" arg="mediansize" default="17"/>
      <param name="hardorsoft" arg="hardorsoft" default="0"/>
      <param name="p" arg="p" default="2"/>
      <param name="medianormax" arg="medianormax" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SMS" random="true" writes-buf="true" own-wires="true" may-crash="It reads memory that it has not cleared, so it is safe only where no earlier synth has used that memory.">
    <doc>Resynthesises a signal as sine partials and a noise residue. It needs a block size of 64.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="maxpeaks" default="80" init="true">
      <doc>The most partials that can ever be tracked.</doc>
      <must min="0" otherwise="stray-memory"/>
      <must max="22000000" otherwise="crash"/>
      <must max="1400000" otherwise="needs-memory"/>
    </arg>
    <arg name="currentpeaks" default="80">
      <doc>How many partials to track now, up to `maxpeaks`.</doc>
      <must max="maxpeaks" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer peaks are used" remedy="Raise maxpeaks."/>
    </arg>
    <arg name="tolerance" default="4">
      <doc>How many bins a partial may move from one frame to the next.</doc>
    </arg>
    <arg name="noisefloor" default="0.2">
      <doc>The magnitude below which peaks are ignored.</doc>
    </arg>
    <arg name="freqmult" default="1">
      <doc>A factor on the frequency of every partial.</doc>
    </arg>
    <arg name="freqadd" default="0">
      <doc>A shift of every partial, in Hz.</doc>
    </arg>
    <arg name="formantpreserve" default="0" type="switch">
      <doc>Whether moved partials keep to the original spectral envelope.</doc>
    </arg>
    <arg name="useifft" default="0" type="switch">
      <doc>Whether to make the partials by inverse FFT, which is cheaper and rougher.</doc>
    </arg>
    <arg name="ampmult" default="1">
      <doc>A gain that makes up for losses in the analysis window.</doc>
    </arg>
    <arg name="graphicsbufnum" default="-1" type="buf">
      <doc>A buffer of 514 + 5 * `maxpeaks` frames that receives the analysis, or -1 for none.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <output name="sines"/>
    <output name="noise"/>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="maxpeaks" arg="maxpeaks" default="80"/>
      <param name="currentpeaks" arg="currentpeaks" default="80"/>
      <param name="tolerance" arg="tolerance" default="4"/>
      <param name="noisefloor" arg="noisefloor" default="0.2"/>
      <param name="freqmult" arg="freqmult" default="1"/>
      <param name="freqadd" arg="freqadd" default="0"/>
      <param name="formantpreserve" arg="formantpreserve" default="0"/>
      <param name="useifft" arg="useifft" default="0"/>
      <param name="ampmult" arg="ampmult" default="1"/>
      <param name="graphicsbufnum" arg="graphicsbufnum" default="-1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TPV" reads-fft="true" own-wires="true">
    <doc>Tracks the peaks of an FFT chain and plays them as sine waves.</doc>
    <rate name="audio"/>
    <arg name="chain" type="fft">
      <doc>The chain to analyse.</doc>
    </arg>
    <arg name="windowsize" default="1024" init="true">
      <doc>The size of the FFT, in samples.</doc>
      <must max="262144" otherwise="crash"/>
      <must max="samples(chain)" otherwise="may-crash" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="hopsize" default="512" init="true">
      <doc>The hop of the FFT, in samples.</doc>
      <must max="180000000" otherwise="crash"/>
      <must max="12000000" otherwise="needs-memory"/>
    </arg>
    <arg name="maxpeaks" default="80" init="true">
      <doc>The most partials that can ever be tracked.</doc>
      <must min="0" otherwise="stray-memory"/>
      <must max="22000000" otherwise="crash"/>
      <must max="1400000" otherwise="needs-memory"/>
    </arg>
    <arg name="currentpeaks">
      <doc>How many partials to track now, up to `maxpeaks`.</doc>
      <must max="maxpeaks" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer peaks are used" remedy="Raise maxpeaks."/>
    </arg>
    <arg name="freqmult" default="1">
      <doc>A factor on the frequency of every partial.</doc>
    </arg>
    <arg name="tolerance" default="4">
      <doc>How many bins a partial may move from one frame to the next.</doc>
    </arg>
    <arg name="noisefloor" default="0.2">
      <doc>The magnitude below which peaks are ignored.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="chain" arg="chain"/>
      <param name="windowsize" arg="windowsize" default="1024"/>
      <param name="hopsize" arg="hopsize" default="512"/>
      <param name="maxpeaks" arg="maxpeaks" default="80"/>
      <param name="currentpeaks" arg="currentpeaks"/>
      <param name="freqmult" arg="freqmult" default="1"/>
      <param name="tolerance" arg="tolerance" default="4"/>
      <param name="noisefloor" arg="noisefloor" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WalshHadamard" own-wires="true">
    <doc>Filters a signal by dropping components of its Walsh-Hadamard transform.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="which" default="0">
      <doc>How many of the first components to drop; 0 keeps all.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="which" arg="which" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WaveletDaub" own-wires="true">
    <doc>Filters a signal by dropping components of its Daubechies-4 wavelet transform.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="n" default="64" init="true">
      <doc>The size of the transform in samples, a power of two from 64 up.</doc>
      <must not-zero="true" otherwise="crash"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="which" default="0">
      <doc>How many of the first components to drop; 0 keeps all.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="n" arg="n" default="64"/>
      <param name="which" arg="which" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="SensoryDissonance">
  <ugen name="SensoryDissonance" reads-fft="true">
    <doc>The roughness of a sound, summed over pairs of spectral peaks by Sethares's model.</doc>
    <rate name="control"/>
    <arg name="fft" type="fft">
      <doc>The chain to analyse.</doc>
    </arg>
    <arg name="maxpeaks" default="100" init="true">
      <doc>The most peaks to compare.</doc>
      <must min="1" otherwise="crash"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="peakthreshold" default="0.1">
      <doc>The power below which peaks are ignored.</doc>
    </arg>
    <arg name="norm" default="0.0001">
      <doc>A factor on the result. Without one, sclang uses `0.01 / maxpeaks`.</doc>
    </arg>
    <arg name="clamp" default="1">
      <doc>The upper limit of the result.</doc>
    </arg>
    <sclang-call methods="kr" custom="true">
      <param name="fft" arg="fft"/>
      <param name="maxpeaks" arg="maxpeaks" default="100"/>
      <param name="peakthreshold" arg="peakthreshold" default="0.1"/>
      <param name="norm" arg="norm"/>
      <param name="clamp" arg="clamp" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SpectralEntropy" reads-fft="true">
    <doc>The entropy of a spectrum in each of several bands: low for peaks, high for noise.</doc>
    <rate name="control"/>
    <arg name="fft" type="fft">
      <doc>The chain to analyse.</doc>
    </arg>
    <arg name="fftsize" default="2048" init="true">
      <doc>The size of the FFT, in samples.</doc>
      <must max="262144" otherwise="crash"/>
      <must max="samples(fft)" otherwise="may-crash" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="numbands" type="int" ugen-in="true" default="1">
      <doc>The number of bands and of outputs, at most `fftsize`.</doc>
    </arg>
    <output variadic="numbands"/>
    <sclang-call methods="kr" custom="true">
      <param name="fft" arg="fft"/>
      <param name="fftsize" arg="fftsize" default="2048"/>
      <param name="numbands" default="1" arg="numbands"/>
    </sclang-call>
  </ugen>
</ugens>

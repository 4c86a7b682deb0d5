<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDCepstrumUGens">
  <ugen name="Cepstrum" reads-fft="true" writes-fft="true" writes-buf="true">
    <doc>Turns a spectrum into a cepstrum, as a chain that PV units can work on.</doc>
    <rate name="control" method="apply"/>
    <arg name="cepbuf" type="buf">
      <doc>A buffer of half the FFT size, for the cepstrum.</doc>
    </arg>
    <arg name="fftchain" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="cepbuf" arg="cepbuf"/>
      <param name="fftchain" arg="fftchain"/>
    </sclang-call>
  </ugen>

  <ugen name="ICepstrum" reads-fft="true" writes-fft="true" reads-buf="true" writes-buf="true">
    <doc>Turns a cepstrum back into the magnitudes of a spectrum.</doc>
    <rate name="control" method="apply"/>
    <arg name="cepchain" type="fft">
      <doc>The chain from Cepstrum.</doc>
    </arg>
    <arg name="fftbuf" type="buf">
      <doc>The FFT buffer to write to, usually the one that the cepstrum came from.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="cepchain" arg="cepchain"/>
      <param name="fftbuf" arg="fftbuf"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="Chromagram">
  <ugen name="Chromagram" reads-fft="true">
    <doc>The energy in each pitch class of an equal temperament, one channel for each.</doc>
    <rate name="control"/>
    <arg name="fft" type="fft">
      <doc>The chain to analyse.</doc>
    </arg>
    <arg name="fftsize" default="2048" type="ge-int" init="true">
      <doc>The size of the chain's FFT.</doc>
      <must max="262144" otherwise="crash"/>
      <must max="samples(fft)" otherwise="may-crash" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="n" type="int" ugen-in="true" default="12">
      <doc>The number of steps in an octave, and so of channels.</doc>
    </arg>
    <arg name="tuningbase" default="32.7031956626" init="true">
      <doc>The frequency of the first pitch class in its lowest octave, in Hz.</doc>
    </arg>
    <arg name="octaves" default="8" type="ge-int" init="true">
      <doc>How many octaves are summed.</doc>
    </arg>
    <arg name="integrationflag" default="0" type="switch">
      <doc>Whether each frame is added to what remains of the earlier ones.</doc>
    </arg>
    <arg name="coeff" default="0.9">
      <doc>How much of the earlier frames remains, 0 to 1.</doc>
    </arg>
    <arg name="octaveratio" default="2" init="true">
      <doc>The frequency ratio that counts as an octave.</doc>
      <must max="700" otherwise="may-crash"/>
    </arg>
    <arg name="perframenormalize" default="0" type="switch">
      <doc>Whether each frame is normalised on its own.</doc>
    </arg>
    <output variadic="n"/>
    <sclang-call methods="kr">
      <param name="fft" arg="fft"/>
      <param name="fftsize" arg="fftsize" default="2048"/>
      <param name="n" arg="n" default="12"/>
      <param name="tuningbase" arg="tuningbase" default="32.7031956626"/>
      <param name="octaves" arg="octaves" default="8"/>
      <param name="integrationflag" arg="integrationflag" default="0"/>
      <param name="coeff" arg="coeff" default="0.9"/>
      <param name="octaveratio" arg="octaveratio" default="2"/>
      <param name="perframenormalize" arg="perframenormalize" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="RMEQSuite">
  <ugen name="Allpass1">
    <doc>A first-order allpass filter.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1200">
      <doc>Where the phase has turned by about 90 degrees, in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Allpass2">
    <doc>A second-order allpass filter.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1200">
      <doc>Where the phase has turned by 180 degrees, in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The width of the turn, divided by `freq`.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RMEQ">
    <doc>A Regalia-Mitra equaliser for one band.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The centre of the band, in Hz.</doc>
    </arg>
    <arg name="rq" default="0.1">
      <doc>The bandwidth, divided by `freq`.</doc>
    </arg>
    <arg name="k" default="0">
      <doc>The linear gain of the band: 0 is a notch and 1 is flat. Below 0, its size is the gain outside the band.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="0.1"/>
      <param name="k" arg="k" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RMShelf">
    <doc>A first-order Regalia-Mitra shelving filter.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The corner of the shelf, in Hz.</doc>
    </arg>
    <arg name="k" default="0">
      <doc>Its size is the linear gain of the shelf, and its sign chooses the side of `freq`; 1 is flat.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="k" arg="k" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RMShelf2">
    <doc>A second-order Regalia-Mitra shelving filter.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The corner of the shelf, in Hz.</doc>
    </arg>
    <arg name="k" default="0" rate="ugen" audio-with="freq">
      <doc>The gain of the shelf; its sign chooses the side of `freq`.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="k" arg="k" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Spreader" own-wires="true">
    <doc>Widens a mono signal by sending alternate bands of its spectrum left and right.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to widen.</doc>
    </arg>
    <arg name="theta" default="1.57079632679">
      <doc>The width in radians: 0 is mono, pi / 2 the widest, and pi puts the sides in opposite phase.</doc>
    </arg>
    <arg name="filtsPerOctave" default="8" init="true">
      <doc>The allpass filters in each of ten octaves.</doc>
      <must min="0" otherwise="crash"/>
      <must max="10000000" otherwise="hang"/>
      <must max="1000" otherwise="may-crash" so="the server can stall"/>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="theta" arg="theta" default="1.57079632679"/>
      <param name="filtsPerOctave" arg="filtsPerOctave" default="8"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BhobChaos">
  <ugen name="Fhn2DC">
    <doc>An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="urate" default="0.1">
      <doc>The size of the time step for u, the membrane potential.</doc>
    </arg>
    <arg name="wrate" default="0.1">
      <doc>The size of the time step for w, the recovery variable.</doc>
    </arg>
    <arg name="b0" default="0.6">
      <doc>The constant term in the equation for w.</doc>
    </arg>
    <arg name="b1" default="0.8">
      <doc>The factor of u in the equation for w.</doc>
    </arg>
    <arg name="i" default="0">
      <doc>An outside stimulus to the neuron.</doc>
    </arg>
    <arg name="u0" default="0">
      <doc>The starting value of u.</doc>
    </arg>
    <arg name="w0" default="0">
      <doc>The starting value of w.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Fhn2DL">
    <doc>An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="urate" default="0.1">
      <doc>The size of the time step for u, the membrane potential.</doc>
    </arg>
    <arg name="wrate" default="0.1">
      <doc>The size of the time step for w, the recovery variable.</doc>
    </arg>
    <arg name="b0" default="0.6">
      <doc>The constant term in the equation for w.</doc>
    </arg>
    <arg name="b1" default="0.8">
      <doc>The factor of u in the equation for w.</doc>
    </arg>
    <arg name="i" default="0">
      <doc>An outside stimulus to the neuron.</doc>
    </arg>
    <arg name="u0" default="0">
      <doc>The starting value of u.</doc>
    </arg>
    <arg name="w0" default="0">
      <doc>The starting value of w.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Fhn2DN">
    <doc>An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="urate" default="0.1">
      <doc>The size of the time step for u, the membrane potential.</doc>
    </arg>
    <arg name="wrate" default="0.1">
      <doc>The size of the time step for w, the recovery variable.</doc>
    </arg>
    <arg name="b0" default="0.6">
      <doc>The constant term in the equation for w.</doc>
    </arg>
    <arg name="b1" default="0.8">
      <doc>The factor of u in the equation for w.</doc>
    </arg>
    <arg name="i" default="0">
      <doc>An outside stimulus to the neuron.</doc>
    </arg>
    <arg name="u0" default="0">
      <doc>The starting value of u.</doc>
    </arg>
    <arg name="w0" default="0">
      <doc>The starting value of w.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FhnTrig" pulses="true">
    <doc>Triggers whose spacing follows the FitzHugh-Nagumo model of a neuron.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="4">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="10">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="urate" default="0.1">
      <doc>The size of the time step for u, the membrane potential.</doc>
    </arg>
    <arg name="wrate" default="0.1">
      <doc>The size of the time step for w, the recovery variable.</doc>
    </arg>
    <arg name="b0" default="0.6">
      <doc>The constant term in the equation for w.</doc>
    </arg>
    <arg name="b1" default="0.8">
      <doc>The factor of u in the equation for w.</doc>
    </arg>
    <arg name="i" default="0">
      <doc>An outside stimulus to the neuron.</doc>
    </arg>
    <arg name="u0" default="0">
      <doc>The starting value of u.</doc>
    </arg>
    <arg name="w0" default="0">
      <doc>The starting value of w.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="minfreq" arg="minfreq" default="4"/>
      <param name="maxfreq" arg="maxfreq" default="10"/>
      <param name="urate" arg="urate" default="0.1"/>
      <param name="wrate" arg="wrate" default="0.1"/>
      <param name="b0" arg="b0" default="0.6"/>
      <param name="b1" arg="b1" default="0.8"/>
      <param name="i" arg="i" default="0"/>
      <param name="u0" arg="u0" default="0"/>
      <param name="w0" arg="w0" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gbman2DC">
    <doc>An oscillator in which the gingerbread man map sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="x0" default="1.2">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.1">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gbman2DL">
    <doc>An oscillator in which the gingerbread man map sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="x0" default="1.2">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.1">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gbman2DN">
    <doc>An oscillator in which the gingerbread man map sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="x0" default="1.2">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.1">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GbmanTrig" pulses="true">
    <doc>Triggers whose spacing follows the gingerbread man map.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="5">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="10">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="x0" default="1.2">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.1">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="minfreq" arg="minfreq" default="5"/>
      <param name="maxfreq" arg="maxfreq" default="10"/>
      <param name="x0" arg="x0" default="1.2"/>
      <param name="y0" arg="y0" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Henon2DC">
    <doc>An oscillator in which the Hénon map sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The factor of the squared term.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The factor of the linear term.</doc>
    </arg>
    <arg name="x0" default="0.305019930624">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="0.209388654319">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Henon2DL">
    <doc>An oscillator in which the Hénon map sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The factor of the squared term.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The factor of the linear term.</doc>
    </arg>
    <arg name="x0" default="0.305019930624">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="0.209388654319">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Henon2DN">
    <doc>An oscillator in which the Hénon map sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The factor of the squared term.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The factor of the linear term.</doc>
    </arg>
    <arg name="x0" default="0.305019930624">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="0.209388654319">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HenonTrig" pulses="true">
    <doc>Triggers whose spacing follows the Hénon map.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="5">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="10">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The factor of the squared term.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The factor of the linear term.</doc>
    </arg>
    <arg name="x0" default="0.305019930624">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="0.209388654319">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="minfreq" arg="minfreq" default="5"/>
      <param name="maxfreq" arg="maxfreq" default="10"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0.305019930624"/>
      <param name="y0" arg="y0" default="0.209388654319"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Latoocarfian2DC">
    <doc>An oscillator in which the Latoocarfian map sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="x0" default="0.34082301375">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="-0.382700869713">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Latoocarfian2DL">
    <doc>An oscillator in which the Latoocarfian map sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="x0" default="0.34082301375">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="-0.382700869713">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Latoocarfian2DN">
    <doc>An oscillator in which the Latoocarfian map sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="x0" default="0.34082301375">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="-0.382700869713">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LatoocarfianTrig" pulses="true">
    <doc>Triggers whose spacing follows the Latoocarfian map.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="5">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="10">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>A factor inside the sines of the map, usefully -3 to 3.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The weight of one of the sines of the map, usefully 0.5 to 1.5.</doc>
    </arg>
    <arg name="x0" default="0.34082301375">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="-0.382700869713">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="minfreq" arg="minfreq" default="5"/>
      <param name="maxfreq" arg="maxfreq" default="10"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="x0" arg="x0" default="0.34082301375"/>
      <param name="y0" arg="y0" default="-0.382700869713"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lorenz2DC">
    <doc>An oscillator in which the Lorenz system sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="s" default="10">
      <doc>The parameter sigma of the system.</doc>
    </arg>
    <arg name="r" default="28">
      <doc>The parameter rho of the system.</doc>
    </arg>
    <arg name="b" default="2.6666667">
      <doc>The parameter beta of the system.</doc>
    </arg>
    <arg name="h" default="0.02">
      <doc>The time step; larger is faster and less stable.</doc>
    </arg>
    <arg name="x0" default="0.0908791824172">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.97077458055">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="z0" default="24.2820410544">
      <doc>The starting value of z.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lorenz2DL">
    <doc>An oscillator in which the Lorenz system sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="s" default="10">
      <doc>The parameter sigma of the system.</doc>
    </arg>
    <arg name="r" default="28">
      <doc>The parameter rho of the system.</doc>
    </arg>
    <arg name="b" default="2.6666667">
      <doc>The parameter beta of the system.</doc>
    </arg>
    <arg name="h" default="0.02">
      <doc>The time step; larger is faster and less stable.</doc>
    </arg>
    <arg name="x0" default="0.0908791824172">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.97077458055">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="z0" default="24.2820410544">
      <doc>The starting value of z.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lorenz2DN">
    <doc>An oscillator in which the Lorenz system sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="s" default="10">
      <doc>The parameter sigma of the system.</doc>
    </arg>
    <arg name="r" default="28">
      <doc>The parameter rho of the system.</doc>
    </arg>
    <arg name="b" default="2.6666667">
      <doc>The parameter beta of the system.</doc>
    </arg>
    <arg name="h" default="0.02">
      <doc>The time step; larger is faster and less stable.</doc>
    </arg>
    <arg name="x0" default="0.0908791824172">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.97077458055">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="z0" default="24.2820410544">
      <doc>The starting value of z.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LorenzTrig" pulses="true">
    <doc>Triggers whose spacing follows the Lorenz system.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="s" default="10">
      <doc>The parameter sigma of the system.</doc>
    </arg>
    <arg name="r" default="28">
      <doc>The parameter rho of the system.</doc>
    </arg>
    <arg name="b" default="2.6666667">
      <doc>The parameter beta of the system.</doc>
    </arg>
    <arg name="h" default="0.02">
      <doc>The time step; larger is faster and less stable.</doc>
    </arg>
    <arg name="x0" default="0.0908791824172">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="2.97077458055">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="z0" default="24.2820410544">
      <doc>The starting value of z.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.6666667"/>
      <param name="h" arg="h" default="0.02"/>
      <param name="x0" arg="x0" default="0.0908791824172"/>
      <param name="y0" arg="y0" default="2.97077458055"/>
      <param name="z0" arg="z0" default="24.2820410544"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Standard2DC">
    <doc>An oscillator in which the standard map sets both the level and the length of each step, with cubic interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="k" default="1.4">
      <doc>The strength of the kick; more is more chaotic.</doc>
    </arg>
    <arg name="x0" default="4.97897998125">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="5.74734161564">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Standard2DL">
    <doc>An oscillator in which the standard map sets both the level and the length of each step, with linear interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="k" default="1.4">
      <doc>The strength of the kick; more is more chaotic.</doc>
    </arg>
    <arg name="x0" default="4.97897998125">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="5.74734161564">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Standard2DN">
    <doc>An oscillator in which the standard map sets both the level and the length of each step, without interpolation.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="11025">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="22050">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="k" default="1.4">
      <doc>The strength of the kick; more is more chaotic.</doc>
    </arg>
    <arg name="x0" default="4.97897998125">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="5.74734161564">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="minfreq" arg="minfreq" default="11025"/>
      <param name="maxfreq" arg="maxfreq" default="22050"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="minfreq" arg="minfreq" default="40"/>
      <param name="maxfreq" arg="maxfreq" default="100"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StandardTrig" pulses="true">
    <doc>Triggers whose spacing follows the standard map.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="minfreq" default="5">
      <doc>The fewest iterations per second.</doc>
    </arg>
    <arg name="maxfreq" default="10">
      <doc>The most iterations per second.</doc>
    </arg>
    <arg name="k" default="1.4">
      <doc>The strength of the kick; more is more chaotic.</doc>
    </arg>
    <arg name="x0" default="4.97897998125">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="y0" default="5.74734161564">
      <doc>The starting value of y.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="minfreq" arg="minfreq" default="5"/>
      <param name="maxfreq" arg="maxfreq" default="10"/>
      <param name="k" arg="k" default="1.4"/>
      <param name="x0" arg="x0" default="4.97897998125"/>
      <param name="y0" arg="y0" default="5.74734161564"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

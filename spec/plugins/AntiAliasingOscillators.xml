<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="AntiAliasingOscillators">
  <ugen name="BlitB3">
    <doc>An impulse train with little aliasing, made from third-order B-splines.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BlitB3Saw">
    <doc>A sawtooth with little aliasing, made by integrating a B-spline impulse train.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz, at most a quarter of the sample rate.</doc>
    </arg>
    <arg name="leak" default="0.99">
      <doc>The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="leak" arg="leak" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BlitB3Square">
    <doc>A square wave with little aliasing, made by integrating B-spline impulses of alternating sign.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz; aliasing becomes audible above about 4000.</doc>
    </arg>
    <arg name="leak" default="0.99">
      <doc>The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="leak" arg="leak" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BlitB3Tri">
    <doc>A triangle wave with little aliasing, made by integrating B-spline impulses of alternating sign twice.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz.</doc>
    </arg>
    <arg name="leak" default="0.99">
      <doc>The feedback of the first integrator, just under 1.</doc>
    </arg>
    <arg name="leak2" default="0.99">
      <doc>The feedback of the second integrator, just under 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="leak" arg="leak" default="0.99"/>
      <param name="leak2" arg="leak2" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DPW3Tri">
    <doc>A triangle wave with little aliasing, made by differentiating a third-order polynomial.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz; modulating it below about 200 distorts the wave.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DPW4Saw">
    <doc>A sawtooth with little aliasing, made by differentiating a fourth-order polynomial.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="CuspL">
    <doc>Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="1.9">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="1.9"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="CuspN">
    <doc>Chaos from the cusp map, `x = a - b * sqrt(abs(x))`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="1.9">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="1.9"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FBSineC">
    <doc>A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="im" default="1">
      <doc>Scales the phase y inside the sine.</doc>
    </arg>
    <arg name="fb" default="0.1">
      <doc>How much of the last output is added to the phase.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on the phase at each step.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>What each step adds to the phase, in radians.</doc>
    </arg>
    <arg name="xi" default="0.1">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.1">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="im" arg="im" default="1"/>
      <param name="fb" arg="fb" default="0.1"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="xi" arg="xi" default="0.1"/>
      <param name="yi" arg="yi" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FBSineL">
    <doc>A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="im" default="1">
      <doc>Scales the phase y inside the sine.</doc>
    </arg>
    <arg name="fb" default="0.1">
      <doc>How much of the last output is added to the phase.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on the phase at each step.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>What each step adds to the phase, in radians.</doc>
    </arg>
    <arg name="xi" default="0.1">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.1">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="im" arg="im" default="1"/>
      <param name="fb" arg="fb" default="0.1"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="xi" arg="xi" default="0.1"/>
      <param name="yi" arg="yi" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FBSineN">
    <doc>A sine with feedback and a chaotic phase, `x = sin(im * y + fb * x)` and `y = (a * y + c) % 2pi`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="im" default="1">
      <doc>Scales the phase y inside the sine.</doc>
    </arg>
    <arg name="fb" default="0.1">
      <doc>How much of the last output is added to the phase.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on the phase at each step.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>What each step adds to the phase, in radians.</doc>
    </arg>
    <arg name="xi" default="0.1">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.1">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="im" arg="im" default="1"/>
      <param name="fb" arg="fb" default="0.1"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="xi" arg="xi" default="0.1"/>
      <param name="yi" arg="yi" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GbmanL">
    <doc>Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, with linear interpolation. It goes well beyond -1 to 1.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="xi" default="1.2" init="true">
      <doc>The first value of x.</doc>
    </arg>
    <arg name="yi" default="2.1" init="true">
      <doc>The first value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="xi" arg="xi" default="1.2"/>
      <param name="yi" arg="yi" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GbmanN">
    <doc>Chaos from the gingerbread man map, `x[n+1] = 1 - y[n] + abs(x[n])` and `y[n+1] = x[n]`, without interpolation. It goes well beyond -1 to 1.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="xi" default="1.2" init="true">
      <doc>The first value of x.</doc>
    </arg>
    <arg name="yi" default="2.1" init="true">
      <doc>The first value of y.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="xi" arg="xi" default="1.2"/>
      <param name="yi" arg="yi" default="2.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HenonC">
    <doc>Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="x0" default="0">
      <doc>The value `x[0]` that the sequence starts from.</doc>
    </arg>
    <arg name="x1" default="0">
      <doc>The value `x[1]` that the sequence starts from.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0"/>
      <param name="x1" arg="x1" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HenonL">
    <doc>Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="x0" default="0">
      <doc>The value `x[0]` that the sequence starts from.</doc>
    </arg>
    <arg name="x1" default="0">
      <doc>The value `x[1]` that the sequence starts from.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0"/>
      <param name="x1" arg="x1" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HenonN">
    <doc>Chaos from the Hénon map, `x[n+2] = 1 - a * x[n+1]^2 + b * x[n]`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.4">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="0.3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="x0" default="0">
      <doc>The value `x[0]` that the sequence starts from.</doc>
    </arg>
    <arg name="x1" default="0">
      <doc>The value `x[1]` that the sequence starts from.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.4"/>
      <param name="b" arg="b" default="0.3"/>
      <param name="x0" arg="x0" default="0"/>
      <param name="x1" arg="x1" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LatoocarfianC">
    <doc>Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a * y[n])`, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The coefficient `d` of the formula.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.5">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LatoocarfianL">
    <doc>Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a * y[n])`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The coefficient `d` of the formula.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.5">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LatoocarfianN">
    <doc>Chaos from Pickover's map, `x[n+1] = sin(b * y[n]) + c * sin(b * x[n])` and `y[n+1] = sin(a * x[n]) + d * sin(a * y[n])`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="3">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="d" default="0.5">
      <doc>The coefficient `d` of the formula.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0.5">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="3"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="0.5"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LinCongC">
    <doc>The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on x at each step.</doc>
    </arg>
    <arg name="c" default="0.13">
      <doc>What each step adds.</doc>
    </arg>
    <arg name="m" default="1">
      <doc>The value at which x wraps round.</doc>
    </arg>
    <arg name="xi" default="0" init="true">
      <doc>The first value of x.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.13"/>
      <param name="m" arg="m" default="1"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LinCongL">
    <doc>The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on x at each step.</doc>
    </arg>
    <arg name="c" default="0.13">
      <doc>What each step adds.</doc>
    </arg>
    <arg name="m" default="1">
      <doc>The value at which x wraps round.</doc>
    </arg>
    <arg name="xi" default="0" init="true">
      <doc>The first value of x.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.13"/>
      <param name="m" arg="m" default="1"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LinCongN">
    <doc>The sequence `x = (a * x + c) % m`, scaled to run from -1 to 1, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1.1">
      <doc>The factor on x at each step.</doc>
    </arg>
    <arg name="c" default="0.13">
      <doc>What each step adds.</doc>
    </arg>
    <arg name="m" default="1">
      <doc>The value at which x wraps round.</doc>
    </arg>
    <arg name="xi" default="0" init="true">
      <doc>The first value of x.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.1"/>
      <param name="c" arg="c" default="0.13"/>
      <param name="m" arg="m" default="1"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LorenzL">
    <doc>Chaos from the Lorenz system, `x' = s * (y - x)`, `y' = x * (r - z) - y` and `z' = x * y - b * z`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="s" default="10">
      <doc>The coefficient `s` of the formula.</doc>
    </arg>
    <arg name="r" default="28">
      <doc>The coefficient `r` of the formula.</doc>
    </arg>
    <arg name="b" default="2.667">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>How far each step advances the system; large values make it blow up.</doc>
    </arg>
    <arg name="xi" default="0.1">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <arg name="zi" default="0">
      <doc>The first value of z; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="s" arg="s" default="10"/>
      <param name="r" arg="r" default="28"/>
      <param name="b" arg="b" default="2.667"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0.1"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="zi" arg="zi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="QuadC">
    <doc>Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="-1">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="-0.75">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="-1"/>
      <param name="c" arg="c" default="-0.75"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="QuadL">
    <doc>Chaos from the quadratic map, `x = a * x^2 + b * x + c`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="-1">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="-0.75">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="-1"/>
      <param name="c" arg="c" default="-0.75"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="QuadN">
    <doc>Chaos from the quadratic map, `x = a * x^2 + b * x + c`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="a" default="1">
      <doc>The coefficient `a` of the formula.</doc>
    </arg>
    <arg name="b" default="-1">
      <doc>The coefficient `b` of the formula.</doc>
    </arg>
    <arg name="c" default="-0.75">
      <doc>The coefficient `c` of the formula.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1"/>
      <param name="b" arg="b" default="-1"/>
      <param name="c" arg="c" default="-0.75"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StandardL">
    <doc>Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="k" default="1">
      <doc>The strength of the kick; larger values are more chaotic.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="k" arg="k" default="1"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StandardN">
    <doc>Chaos from the standard map, `y = (y + k * sin(x)) % 2pi` and then `x = (x + y) % 2pi`, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="nyquist">
      <doc>Steps per second, up to the sample rate.</doc>
    </arg>
    <arg name="k" default="1">
      <doc>The strength of the kick; larger values are more chaotic.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The first value of x; changing it restarts the sequence.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The first value of y; changing it restarts the sequence.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="k" arg="k" default="1"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

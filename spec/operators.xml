<?xml version="1.0" encoding="UTF-8"?>
<operators version="2">
  <unary name="neg" index="0" sclang="neg">
    <doc>`-x`.</doc>
  </unary>
  <unary name="not" index="1" sclang="not" range="unipolar">
    <doc>0 where `x` is above 0, and otherwise 1.</doc>
  </unary>
  <unary name="bitNot" index="4" sclang="bitNot">
    <doc>Flips every bit of `x`, taken as an integer.</doc>
  </unary>
  <unary name="abs" index="5" sclang="abs">
    <doc>`x` without its sign.</doc>
  </unary>
  <unary name="ceil" index="8" sclang="ceil">
    <doc>The nearest whole number at or above `x`.</doc>
  </unary>
  <unary name="floor" index="9" sclang="floor">
    <doc>The nearest whole number at or below `x`.</doc>
  </unary>
  <unary name="frac" index="10" sclang="frac">
    <doc>`x - floor(x)`, which is never negative.</doc>
  </unary>
  <unary name="signum" index="11" sclang="sign">
    <doc>-1, 0 or 1, as `x` is negative, zero or positive.</doc>
  </unary>
  <unary name="squared" index="12" sclang="squared">
    <doc>`x * x`.</doc>
  </unary>
  <unary name="cubed" index="13" sclang="cubed">
    <doc>`x * x * x`.</doc>
  </unary>
  <unary name="sqrt" index="14" sclang="sqrt">
    <doc>The square root; for a negative `x` it is `-sqrt(-x)`.</doc>
  </unary>
  <unary name="exp" index="15" sclang="exp">
    <doc>e to the power of `x`.</doc>
  </unary>
  <unary name="reciprocal" index="16" sclang="reciprocal">
    <doc>`1 / x`.</doc>
  </unary>
  <unary name="midiCps" index="17" sclang="midicps">
    <doc>Turns a MIDI note number into Hz: 69 gives 440.</doc>
  </unary>
  <unary name="cpsMidi" index="18" sclang="cpsmidi">
    <doc>Turns Hz into a MIDI note number: 440 gives 69.</doc>
  </unary>
  <unary name="midiRatio" index="19" sclang="midiratio">
    <doc>Turns semitones into a frequency ratio: 12 gives 2.</doc>
  </unary>
  <unary name="ratioMidi" index="20" sclang="ratiomidi">
    <doc>Turns a frequency ratio into semitones: 2 gives 12.</doc>
  </unary>
  <unary name="dbAmp" index="21" sclang="dbamp">
    <doc>Turns decibels into an amplitude: -20 gives 0.1.</doc>
  </unary>
  <unary name="ampDb" index="22" sclang="ampdb">
    <doc>Turns an amplitude into decibels: 0.1 gives -20.</doc>
  </unary>
  <unary name="octCps" index="23" sclang="octcps">
    <doc>Turns octaves into Hz: 4 is middle C, and 4.75 gives 440.</doc>
  </unary>
  <unary name="cpsOct" index="24" sclang="cpsoct">
    <doc>Turns Hz into octaves: 440 gives 4.75.</doc>
  </unary>
  <unary name="log" index="25" sclang="log">
    <doc>The logarithm to base e.</doc>
  </unary>
  <unary name="log2" index="26" sclang="log2">
    <doc>The logarithm to base 2.</doc>
  </unary>
  <unary name="log10" index="27" sclang="log10">
    <doc>The logarithm to base 10.</doc>
  </unary>
  <unary name="sin" index="28" sclang="sin">
    <doc>The sine of `x` radians.</doc>
  </unary>
  <unary name="cos" index="29" sclang="cos">
    <doc>The cosine of `x` radians.</doc>
  </unary>
  <unary name="tan" index="30" sclang="tan">
    <doc>The tangent of `x` radians.</doc>
  </unary>
  <unary name="asin" index="31" sclang="asin">
    <doc>The angle in radians whose sine is `x`; NaN beyond -1 and 1.</doc>
  </unary>
  <unary name="acos" index="32" sclang="acos">
    <doc>The angle in radians whose cosine is `x`; NaN beyond -1 and 1.</doc>
  </unary>
  <unary name="atan" index="33" sclang="atan">
    <doc>The angle in radians whose tangent is `x`.</doc>
  </unary>
  <unary name="sinh" index="34" sclang="sinh">
    <doc>The hyperbolic sine.</doc>
  </unary>
  <unary name="cosh" index="35" sclang="cosh">
    <doc>The hyperbolic cosine.</doc>
  </unary>
  <unary name="tanh" index="36" sclang="tanh">
    <doc>The hyperbolic tangent, which saturates smoothly towards -1 and 1.</doc>
  </unary>
  <unary name="rand" index="37" sclang="rand" random="true">
    <doc>Random values spread evenly from 0 to `x`.</doc>
  </unary>
  <unary name="rand2" index="38" sclang="rand2" random="true">
    <doc>Random values spread evenly from `-x` to `x`.</doc>
  </unary>
  <unary name="linRand" index="39" sclang="linrand" random="true">
    <doc>Random values from 0 to `x`, likelier towards 0.</doc>
  </unary>
  <unary name="bilinRand" index="40" sclang="bilinrand" random="true">
    <doc>Random values from `-x` to `x`, likelier towards 0.</doc>
  </unary>
  <unary name="sum3Rand" index="41" sclang="sum3rand" random="true">
    <doc>Random values from `-x` to `x` in a rough bell curve.</doc>
  </unary>
  <unary name="distort" index="42" sclang="distort">
    <doc>`x / (1 + abs(x))`, which bends any signal to within -1 and 1.</doc>
  </unary>
  <unary name="softClip" index="43" sclang="softclip">
    <doc>Leaves `x` alone from -0.5 to 0.5, and bends the rest towards -1 and 1.</doc>
  </unary>
  <unary name="coin" index="44" sclang="coin" random="true" range="unipolar">
    <doc>1 with the probability `x`, and otherwise 0.</doc>
  </unary>
  <unary name="rectWindow" index="48" sclang="rectWindow">
    <doc>1 while `x` is from 0 to 1, and 0 outside.</doc>
  </unary>
  <unary name="hannWindow" index="49" sclang="hanWindow">
    <doc>A Hann window as `x` goes from 0 to 1, and 0 outside.</doc>
  </unary>
  <unary name="welchWindow" index="50" sclang="welWindow">
    <doc>Half a sine cycle as `x` goes from 0 to 1, and 0 outside.</doc>
  </unary>
  <unary name="triWindow" index="51" sclang="triWindow">
    <doc>A triangle of height 1 as `x` goes from 0 to 1, and 0 outside.</doc>
  </unary>
  <unary name="ramp" index="52" sclang="ramp">
    <doc>`x`, held within 0 and 1.</doc>
  </unary>
  <unary name="sCurve" index="53" sclang="scurve">
    <doc>Eases from 0 to 1 as `x` does, by `x * x * (3 - 2 * x)`, and is flat outside.</doc>
  </unary>

  <binary name="add" index="0" sclang="+">
    <doc>`x + b`.</doc>
  </binary>
  <binary name="sub" index="1" sclang="-">
    <doc>`x - b`.</doc>
  </binary>
  <binary name="mul" index="2" sclang="*">
    <doc>`x * b`.</doc>
  </binary>
  <binary name="idiv" index="3" sclang="div">
    <doc>`x / b`, rounded down to a whole number.</doc>
  </binary>
  <binary name="div" index="4" sclang="/">
    <doc>`x / b`.</doc>
  </binary>
  <binary name="mod" index="5" sclang="mod">
    <doc>`x - b * floor(x / b)`, so -4 modulo 5 is 1; 0 where `b` is 0.</doc>
  </binary>
  <binary name="eq" index="6" sclang="==" range="unipolar">
    <doc>1 where `x` equals `b` exactly, and otherwise 0.</doc>
  </binary>
  <binary name="ne" index="7" sclang="!=" range="unipolar">
    <doc>1 where `x` differs from `b`, and otherwise 0.</doc>
  </binary>
  <binary name="lt" index="8" sclang="&lt;" range="unipolar">
    <doc>1 where `x` is below `b`, and otherwise 0.</doc>
  </binary>
  <binary name="gt" index="9" sclang=">" range="unipolar">
    <doc>1 where `x` is above `b`, and otherwise 0.</doc>
  </binary>
  <binary name="le" index="10" sclang="&lt;=" range="unipolar">
    <doc>1 where `x` is at most `b`, and otherwise 0.</doc>
  </binary>
  <binary name="ge" index="11" sclang=">=" range="unipolar">
    <doc>1 where `x` is at least `b`, and otherwise 0.</doc>
  </binary>
  <binary name="min" index="12" sclang="min">
    <doc>The lower of `x` and `b`.</doc>
  </binary>
  <binary name="max" index="13" sclang="max">
    <doc>The higher of `x` and `b`.</doc>
  </binary>
  <binary name="bitAnd" index="14" sclang="bitAnd">
    <doc>The bits set in both `x` and `b`, taken as integers.</doc>
  </binary>
  <binary name="bitOr" index="15" sclang="bitOr">
    <doc>The bits set in `x` or `b`, taken as integers.</doc>
  </binary>
  <binary name="bitXor" index="16" sclang="bitXor">
    <doc>The bits set in just one of `x` and `b`, taken as integers.</doc>
  </binary>
  <binary name="lcm" index="17" sclang="lcm">
    <doc>The least common multiple of `x` and `b`, taken as integers.</doc>
  </binary>
  <binary name="gcd" index="18" sclang="gcd">
    <doc>The greatest common divisor of `x` and `b`, taken as integers; negative when both are.</doc>
  </binary>
  <binary name="roundTo" index="19" sclang="round">
    <doc>The multiple of `b` nearest to `x`.</doc>
  </binary>
  <binary name="roundUpTo" index="20" sclang="roundUp">
    <doc>Rounds `x` up to a multiple of `b`.</doc>
  </binary>
  <binary name="trunc" index="21" sclang="trunc">
    <doc>Rounds `x` down to a multiple of `b`.</doc>
  </binary>
  <binary name="atan2" index="22" sclang="atan2">
    <doc>The angle in radians of the point that lies `b` along and `x` up.</doc>
  </binary>
  <binary name="hypot" index="23" sclang="hypot">
    <doc>`sqrt(x * x + b * b)`.</doc>
  </binary>
  <binary name="hypotApx" index="24" sclang="hypotApx">
    <doc>A rough estimate of `hypot` that needs no square root.</doc>
  </binary>
  <binary name="pow" index="25" sclang="pow">
    <doc>`x` to the power of `b`; for a negative `x` it is `-pow(-x, b)`.</doc>
  </binary>
  <binary name="shiftLeft" index="26" sclang="leftShift">
    <doc>Moves the bits of the integer `x` left by `b` places.</doc>
  </binary>
  <binary name="shiftRight" index="27" sclang="rightShift">
    <doc>Moves the bits of the integer `x` right by `b` places, keeping its sign.</doc>
  </binary>
  <binary name="ring1" index="30" sclang="ring1">
    <doc>`x * b + x`.</doc>
  </binary>
  <binary name="ring2" index="31" sclang="ring2">
    <doc>`x * b + x + b`.</doc>
  </binary>
  <binary name="ring3" index="32" sclang="ring3">
    <doc>`x * x * b`.</doc>
  </binary>
  <binary name="ring4" index="33" sclang="ring4">
    <doc>`x * x * b - x * b * b`.</doc>
  </binary>
  <binary name="difSqr" index="34" sclang="difsqr">
    <doc>`x * x - b * b`.</doc>
  </binary>
  <binary name="sumSqr" index="35" sclang="sumsqr">
    <doc>`x * x + b * b`.</doc>
  </binary>
  <binary name="sqrSum" index="36" sclang="sqrsum">
    <doc>`(x + b) ** 2`.</doc>
  </binary>
  <binary name="sqrDif" index="37" sclang="sqrdif">
    <doc>`(x - b) ** 2`.</doc>
  </binary>
  <binary name="absDif" index="38" sclang="absdif">
    <doc>`abs(x - b)`.</doc>
  </binary>
  <binary name="thresh" index="39" sclang="thresh">
    <doc>0 where `x` is below `b`, and otherwise `x`.</doc>
  </binary>
  <binary name="amClip" index="40" sclang="amclip">
    <doc>`x * b` where `b` is above 0, and otherwise 0.</doc>
  </binary>
  <binary name="scaleNeg" index="41" sclang="scaleneg">
    <doc>`x * b` where `x` is negative, and otherwise `x`.</doc>
  </binary>
  <binary name="clip2" index="42" sclang="clip2">
    <doc>`x`, held within `-b` and `b`.</doc>
  </binary>
  <binary name="excess" index="43" sclang="excess">
    <doc>The part of `x` that lies beyond `-b` or `b`.</doc>
  </binary>
  <binary name="fold2" index="44" sclang="fold2">
    <doc>`x`, mirrored back into the range from `-b` to `b`.</doc>
  </binary>
  <binary name="wrap2" index="45" sclang="wrap2">
    <doc>`x`, wrapped round into the range from `-b` to `b`.</doc>
  </binary>
  <binary name="firstArg" index="46" sclang="firstArg">
    <doc>`x` itself, while `b` is computed too and then ignored.</doc>
  </binary>
  <binary name="rangeRand" index="47" sclang="rrand" random="true">
    <doc>Random values spread evenly from `x` to `b`.</doc>
  </binary>
  <binary name="expRand" index="48" sclang="exprand" random="true">
    <doc>Random values spread exponentially from `x` to `b`, which need the same sign.</doc>
  </binary>

  <method name="clip" numbers="true">
    <doc>`x`, held within a range.</doc>
    <arg name="low">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="high">
      <doc>The upper bound.</doc>
    </arg>
  </method>
  <method name="fold" numbers="true">
    <doc>`x`, mirrored back into a range at its bounds.</doc>
    <arg name="low">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="high">
      <doc>The upper bound.</doc>
    </arg>
  </method>
  <method name="wrap" numbers="true">
    <doc>`x`, wrapped round into a range.</doc>
    <arg name="low">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="high">
      <doc>The upper bound.</doc>
    </arg>
  </method>
  <method name="linLin" numbers="true">
    <doc>
      <text>Maps `x` from a linear range onto a linear one.</text>
      <sclang>A value outside the input range is not clipped.</sclang>
    </doc>
    <arg name="inLow">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh">
      <doc>The other end of the output range.</doc>
    </arg>
  </method>
  <method name="linExp" numbers="true">
    <doc>
      <text>Maps `x` from a linear range onto an exponential one. An exponential range may not touch or cross 0.</text>
      <sclang>A value outside the input range is not clipped.</sclang>
    </doc>
    <arg name="inLow">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh">
      <doc>The other end of the output range.</doc>
    </arg>
  </method>
  <method name="expLin" numbers="true">
    <doc>
      <text>Maps `x` from an exponential range onto a linear one. An exponential range may not touch or cross 0.</text>
      <sclang>A value outside the input range is not clipped.</sclang>
    </doc>
    <arg name="inLow">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh">
      <doc>The other end of the output range.</doc>
    </arg>
  </method>
  <method name="expExp" numbers="true">
    <doc>
      <text>Maps `x` from an exponential range onto an exponential one. An exponential range may not touch or cross 0.</text>
      <sclang>A value outside the input range is not clipped.</sclang>
    </doc>
    <arg name="inLow">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh">
      <doc>The other end of the output range.</doc>
    </arg>
  </method>
  <method name="linCurve" numbers="true">
    <doc>
      <text>Maps `x` from a linear range onto a curved one, which may touch or cross 0.</text>
      <sclang>A value outside the input range is not clipped.</sclang>
    </doc>
    <arg name="inLow" default="0">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh" default="1">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow" default="0">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh" default="1">
      <doc>The other end of the output range.</doc>
    </arg>
    <arg name="curve" default="-4">
      <doc>The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first.</doc>
    </arg>
  </method>
  <method name="curveLin" numbers="true">
    <doc>Maps `x` from a curved range onto a linear one, and so undoes `linCurve`. It clips `x` to the input range, beyond which a curve soon has no value.</doc>
    <arg name="inLow" default="0">
      <doc>The input that gives `outLow`.</doc>
    </arg>
    <arg name="inHigh" default="1">
      <doc>The input that gives `outHigh`.</doc>
    </arg>
    <arg name="outLow" default="0">
      <doc>One end of the output range.</doc>
    </arg>
    <arg name="outHigh" default="1">
      <doc>The other end of the output range.</doc>
    </arg>
    <arg name="curve" default="-4">
      <doc>The curvature of the curved range, as in an envelope: 0 is straight, and below 0 it moves fast first.</doc>
    </arg>
  </method>
  <method name="lag" rate="receiver">
    <doc>Smooths `x`, which then nears each new value exponentially.</doc>
    <arg name="t1" default="0.1">
      <doc>The seconds to cover 99.9% of a step.</doc>
    </arg>
    <arg name="t2" default="-1">
      <doc>If 0 or more, the time for steps down, and `t1` is then for steps up.</doc>
    </arg>
  </method>
  <method name="lag2" rate="receiver">
    <doc>Smooths `x` as `lag` twice over does.</doc>
    <arg name="t1" default="0.1">
      <doc>The seconds to cover 99.9% of a step.</doc>
    </arg>
    <arg name="t2" default="-1">
      <doc>If 0 or more, the time for steps down, and `t1` is then for steps up.</doc>
    </arg>
  </method>
  <method name="lag3" rate="receiver">
    <doc>Smooths `x` as `lag` three times over does.</doc>
    <arg name="t1" default="0.1">
      <doc>The seconds to cover 99.9% of a step.</doc>
    </arg>
    <arg name="t2" default="-1">
      <doc>If 0 or more, the time for steps down, and `t1` is then for steps up.</doc>
    </arg>
  </method>
  <method name="lagUD" rate="receiver">
    <doc>Smooths `x` as `lag` does, with one time for steps up and another for steps down.</doc>
    <arg name="up" default="0.1">
      <doc>The seconds to cover 99.9% of a step up.</doc>
    </arg>
    <arg name="down" default="0.1">
      <doc>The seconds to cover 99.9% of a step down.</doc>
    </arg>
  </method>
  <method name="varLag" rate="receiver">
    <doc>
      <text>Glides to each new value of `x` in a fixed time.</text>
      <sclang>There is no `warp` or `start`.</sclang>
    </doc>
    <arg name="time" default="0.1">
      <doc>The seconds that each glide takes.</doc>
    </arg>
    <arg name="curvature" default="0">
      <doc>0 is a straight line, and below 0 it moves fast first.</doc>
    </arg>
  </method>
  <method name="blend" numbers="true">
    <doc>Fades from `x` to another value. Two signals fade with equal power if either is at audio rate, and all else fades in a straight line.</doc>
    <arg name="that">
      <doc>The result at a share of 1.</doc>
    </arg>
    <arg name="share" default="0.5">
      <doc>How far to go, from 0 to 1.</doc>
    </arg>
  </method>
  <method name="modDif" numbers="true">
    <doc>The shortest distance from `x` to another value on a circle.</doc>
    <arg name="y" default="0">
      <doc>The other value.</doc>
    </arg>
    <arg name="mod" default="1">
      <doc>The length of the way round the circle.</doc>
    </arg>
  </method>
  <method name="mulAdd" numbers="true">
    <doc>`x * mul + add`.</doc>
    <arg name="mul">
      <doc>The factor.</doc>
    </arg>
    <arg name="add">
      <doc>What is added to the product.</doc>
    </arg>
  </method>
  <method name="poll" rate="receiver">
    <doc>Prints each channel's value in the server's output, and returns the signal unchanged.</doc>
    <arg name="trig" default="10">
      <doc>A number of prints per second, or a trigger signal.</doc>
    </arg>
    <arg name="label" default="$auto" type="ge-string">
      <doc>The text before the value; `$auto` names the UGen.</doc>
    </arg>
    <arg name="trigId" default="-1">
      <doc>If 0 or more, the value is also sent to clients in a `/tr` message with this id.</doc>
    </arg>
  </method>
  <method name="scope" rate="receiver">
    <doc>Shows the first two channels on the scope of the site's playground, and returns the signal unchanged. Anywhere else it only warns.</doc>
  </method>
  <method name="flatten" rate="receiver">
    <doc>The same channels in one flat list, without their nesting.</doc>
  </method>
  <method name="range">
    <doc>Maps the natural range of `x` linearly to another. That is 0 to 1 for a unipolar UGen or a comparison, and -1 to 1 for anything else, so use it before other arithmetic.</doc>
    <arg name="low" default="0">
      <doc>The result at the bottom.</doc>
    </arg>
    <arg name="high" default="1">
      <doc>The result at the top.</doc>
    </arg>
  </method>
  <method name="expRange">
    <doc>Maps the natural range of `x` exponentially to another. That is 0 to 1 for a unipolar UGen or a comparison, and -1 to 1 for anything else, so use it before other arithmetic.</doc>
    <arg name="low" default="0.01">
      <doc>The result at the bottom; not zero.</doc>
    </arg>
    <arg name="high" default="1">
      <doc>The result at the top, of the same sign.</doc>
    </arg>
  </method>
  <method name="unipolar">
    <doc>Maps the natural range of `x` to that from 0 to `mul`, as `range` does.</doc>
    <arg name="mul" default="1">
      <doc>The result at the top.</doc>
    </arg>
  </method>
  <method name="bipolar">
    <doc>Maps the natural range of `x` to that from `-mul` to `mul`, as `range` does.</doc>
    <arg name="mul" default="1">
      <doc>The result at the top.</doc>
    </arg>
  </method>
  <method name="degreeToKey" rate="receiver">
    <doc>Takes `x`, rounded down, as a degree of a scale, and gives its key number.</doc>
    <arg name="scale">
      <doc>The keys of one octave: an array, or a buffer that holds them.</doc>
    </arg>
    <arg name="stepsPerOctave" default="12">
      <doc>What each octave adds.</doc>
    </arg>
  </method>
  <method name="minNyquist" rate="receiver">
    <doc>`x`, or half the sample rate if that is lower.</doc>
  </method>
  <method name="if">
    <doc>One signal where `x` is 1, another where it is 0, and a blend in between. Both are always computed.</doc>
    <arg name="whenTrue">
      <doc>The result at 1.</doc>
    </arg>
    <arg name="whenFalse">
      <doc>The result at 0.</doc>
    </arg>
  </method>
  <method name="dup" rate="receiver">
    <doc>The same signal on several channels.</doc>
    <arg name="n" type="int" default="2">
      <doc>How many.</doc>
    </arg>
  </method>
  <method name="reverse" rate="receiver">
    <doc>The top-level channels in the opposite order.</doc>
  </method>
  <method name="rotate" rate="receiver">
    <doc>The top-level channels, each moved to a later place. The last come round to the start.</doc>
    <arg name="n" type="int" default="1">
      <doc>How many places; below 0 they move the other way.</doc>
    </arg>
  </method>
  <method name="sum" rate="receiver">
    <doc>The top-level channels added together, as `Mix` does.</doc>
  </method>
</operators>

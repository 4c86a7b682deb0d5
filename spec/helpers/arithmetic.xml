<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="LinLin">
    <doc>Maps one linear range to another. Values outside the range are not clipped.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <arg name="in" ts-type="T">
        <doc>The signal to map.</doc>
      </arg>
      <arg name="srcLo" default="0">
        <doc>The input that gives `dstLo`.</doc>
      </arg>
      <arg name="srcHi" default="1">
        <doc>The input that gives `dstHi`.</doc>
      </arg>
      <arg name="dstLo" default="0">
        <doc>One end of the output range.</doc>
      </arg>
      <arg name="dstHi" default="1">
        <doc>The other end.</doc>
      </arg>
    </call>
  </helper>

  <helper name="MulAdd">
    <doc>`in * mul + add`.</doc>
    <call returns="GE">
      <arg name="in">
        <doc>The signal.</doc>
      </arg>
      <arg name="mul">
        <doc>The factor.</doc>
      </arg>
      <arg name="add">
        <doc>What is added to the product.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Sum3">
    <doc>Adds three signals.</doc>
    <call returns="GE">
      <arg name="in0">
        <doc>A term.</doc>
      </arg>
      <arg name="in1">
        <doc>A term.</doc>
      </arg>
      <arg name="in2">
        <doc>A term.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Sum4">
    <doc>Adds four signals.</doc>
    <call returns="GE">
      <arg name="in0">
        <doc>A term.</doc>
      </arg>
      <arg name="in1">
        <doc>A term.</doc>
      </arg>
      <arg name="in2">
        <doc>A term.</doc>
      </arg>
      <arg name="in3">
        <doc>A term.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Nyquist">
    <doc>Half the sample rate, in Hz.</doc>
    <call returns="GE&lt;'scalar'&gt;"/>
  </helper>

  <helper name="Reduce">
    <doc>Combines the top-level channels of a signal into one with an operator.</doc>
    <call name="add" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The sum of the channels.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="mul" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The product of the channels.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="min" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The lowest of the channels.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="max" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The highest of the channels.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="bitAnd" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The bits that all channels have.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="bitOr" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The bits that any channel has.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
    <call name="bitXor" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T&gt;&gt;">
      <doc>The bits that an odd number of channels have.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to combine.</doc>
      </arg>
    </call>
  </helper>
</helpers>

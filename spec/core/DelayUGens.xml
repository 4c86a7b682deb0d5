<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="AllpassC">
    <doc>A feedback delay that leaves every frequency at its level, with cubic interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AllpassL">
    <doc>A feedback delay that leaves every frequency at its level, with linear interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AllpassN">
    <doc>A feedback delay that leaves every frequency at its level, without interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BlockSize">
    <doc>The number of samples in one control block.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="BufAllpassC" reads-buf="true" writes-buf="true">
    <doc>An all-pass feedback delay that keeps its delay line in a buffer, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufAllpassL" reads-buf="true" writes-buf="true">
    <doc>An all-pass feedback delay that keeps its delay line in a buffer, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufAllpassN" reads-buf="true" writes-buf="true">
    <doc>An all-pass feedback delay that keeps its delay line in a buffer, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufChannels" reads-buf="true">
    <doc>The number of channels in a buffer.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufCombC" reads-buf="true" writes-buf="true">
    <doc>A comb filter that keeps its delay line in a buffer, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufCombL" reads-buf="true" writes-buf="true">
    <doc>A comb filter that keeps its delay line in a buffer, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufCombN" reads-buf="true" writes-buf="true">
    <doc>A comb filter that keeps its delay line in a buffer, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufDelayC" reads-buf="true" writes-buf="true">
    <doc>A delay that keeps its delay line in a buffer, with cubic interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufDelayL" reads-buf="true" writes-buf="true">
    <doc>A delay that keeps its delay line in a buffer, with linear interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufDelayN" reads-buf="true" writes-buf="true">
    <doc>A delay that keeps its delay line in a buffer, without interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf">
      <doc>A mono buffer for the delay line; only as many frames as the largest power of two that fits are used.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to the usable length of the buffer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="buf" arg="buf" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufDur" reads-buf="true">
    <doc>The length of a buffer in seconds, at its own sample rate.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufFrames" reads-buf="true">
    <doc>The number of frames in a buffer.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufRateScale" reads-buf="true">
    <doc>A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufRd" reads-buf="true" done-flag="true">
    <doc>Reads a buffer at a position that a signal gives.</doc>
    <rate name="audio">
      <arg name="index" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the buffer.</doc>
    </arg>
    <arg name="buf" type="buf" channels="numChannels">
      <doc>The buffer to read.</doc>
    </arg>
    <arg name="index" default="0">
      <doc>The frame to read; it may be fractional, and is exact only up to 2^24.</doc>
    </arg>
    <arg name="loop" default="true" type="switch">
      <doc>1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag.</doc>
    </arg>
    <arg name="interp" default="2" init="true" type="ge-int">
      <doc>1 for no interpolation, 2 for linear, 4 for cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr">
      <param name="numChannels" arg="numChannels"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="phase" arg="index" default="0"/>
      <param name="loop" arg="loop" default="1"/>
      <param name="interpolation" arg="interp" default="2"/>
    </sclang-call>
  </ugen>

  <ugen name="BufSampleRate" reads-buf="true">
    <doc>A buffer's sample rate in Hz.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufSamples" reads-buf="true">
    <doc>The number of samples in a buffer: its frames times its channels.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer.</doc>
    </arg>
    <sclang-call methods="kr ir">
      <param name="bufnum" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="BufWr" writes-buf="true" done-flag="true" overwrites="true">
    <doc>Writes a signal into a buffer at a position that another signal gives.</doc>
    <rate name="audio">
      <arg name="index" rate="ugen"/>
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf" pos="1" channels="in">
      <doc>The buffer to write to.</doc>
    </arg>
    <arg name="index" default="0" pos="2">
      <doc>The frame to write, rounded down.</doc>
    </arg>
    <arg name="loop" default="true" pos="3" type="switch">
      <doc>1 to wrap an index that is outside the buffer, 0 to clip it and set the done flag.</doc>
    </arg>
    <arg name="in" variadic="true" pos="0">
      <doc>The signal to write, with as many channels as the buffer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="inputArray" arg="in"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="phase" arg="index" default="0"/>
      <param name="loop" arg="loop" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="ClearBuf" writes-buf="true">
    <doc>Fills a buffer with zeros when the synth starts.</doc>
    <rate name="scalar"/>
    <arg name="buf" type="buf">
      <doc>The buffer to clear.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="buf" arg="buf"/>
    </sclang-call>
  </ugen>

  <ugen name="CombC">
    <doc>A delay that feeds back on itself, with cubic interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="CombL">
    <doc>A delay that feeds back on itself, with linear interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="CombN">
    <doc>A delay that feeds back on itself, without interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ControlDur">
    <doc>The length of one control block in seconds.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="ControlRate">
    <doc>The number of control blocks per second.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="DelTapRd" reads-buf="true">
    <doc>Reads one tap of the delay line that a `DelTapWr` fills.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <doc>The mono buffer that the `DelTapWr` writes to.</doc>
    </arg>
    <arg name="phase">
      <doc>The output of the `DelTapWr`, unchanged.</doc>
      <must equals="0" otherwise="crash" remedy="Pass the output of DelTapWr."/>
    </arg>
    <arg name="delayTime">
      <doc>The delay in seconds, up to the length of the buffer.</doc>
    </arg>
    <arg name="interp" default="1" type="ge-int" init="true">
      <doc>1 for no interpolation, 2 for linear, 4 for cubic.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="buffer" arg="buf"/>
      <param name="phase" arg="phase"/>
      <param name="delTime" arg="delayTime"/>
      <param name="interp" arg="interp" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DelTapWr" writes-buf="true">
    <doc>Writes a signal round and round a buffer, and gives the write position in a form that only `DelTapRd` can use.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf" channels="1">
      <doc>A mono buffer that is longer than the longest delay.</doc>
      <must of="samples" min="64" otherwise="may-crash" so="the server can crash unless its blocks are as short"/>
    </arg>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="buffer" arg="buf"/>
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="DelayC">
    <doc>Delays a signal, with cubic interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DelayL">
    <doc>Delays a signal, with linear interpolation.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DelayN">
    <doc>Delays a signal by a whole number of samples.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <must max="100000" rates="control" otherwise="may-crash" so="the embedded engine can crash"/>
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LocalBuf" indiv="true" role="local-buffer">
    <doc>Allocates a buffer that lasts as long as the synth, and gives its number. It is not cleared.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="numChannels" default="1" pos="1" type="ge-int" init="true">
      <doc>The number of channels.</doc>
      <must min="1" otherwise="refused" says="needs at least one frame and one channel, but got {value}."/>
      <must below="2147483648" otherwise="refused" remedy="The server counts in 32 bits."/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="numFrames" default="1" pos="0" type="ge-int" init="true">
      <doc>The number of frames.</doc>
      <must min="1" otherwise="refused" says="needs at least one frame and one channel, but got {value}."/>
      <must below="2147483648" otherwise="refused" remedy="The server counts in 32 bits."/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <output/>
    <sclang-call methods="new">
      <param name="numFrames" arg="numFrames" default="1"/>
      <param name="numChannels" arg="numChannels" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="NodeID">
    <doc>The node ID of this synth.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumAudioBuses">
    <doc>The number of audio buses that the server has.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumBuffers">
    <doc>The number of buffers that the server has room for.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumControlBuses">
    <doc>The number of control buses that the server has.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumInputBuses">
    <doc>The number of the server's input channels.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumOutputBuses">
    <doc>The number of the server's output channels.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="NumRunningSynths">
    <doc>The number of synths on the server.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <sclang-call methods="kr ir"/>
  </ugen>

  <ugen name="Pitch">
    <doc>Follows the pitch of a signal by autocorrelation. It gives the frequency in Hz, and whether a pitch was found.</doc>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="initFreq" default="440" init="true">
      <doc>The frequency to give until a pitch is found, in Hz.</doc>
    </arg>
    <arg name="minFreq" default="60" init="true">
      <doc>The lowest pitch to look for, in Hz.</doc>
      <must max="maxFreq" otherwise="wrong-sound" so="no pitch can be found" remedy="Raise maxFreq."/>
    </arg>
    <arg name="maxFreq" default="4000" init="true">
      <doc>The highest pitch to look for, in Hz.</doc>
    </arg>
    <arg name="execFreq" default="100" init="true">
      <doc>Analyses per second, kept between `minFreq` and `maxFreq`.</doc>
    </arg>
    <arg name="binsPerOct" default="16" init="true" type="ge-int">
      <doc>The steps per octave of the first, coarse search; more cost more CPU. With 16, a note whose period is near a multiple of the block size can be found almost a semitone off, as 220 Hz is at 44,100 Hz. With 64, that error is about a third of a semitone at most.</doc>
    </arg>
    <arg name="median" default="1" init="true" type="ge-int">
      <doc>The length of a median filter on the estimates; 1 for none.</doc>
    </arg>
    <arg name="ampThresh" default="0.01" init="true">
      <doc>The peak-to-peak amplitude below which no pitch is looked for.</doc>
    </arg>
    <arg name="peakThresh" default="0.5" init="true">
      <doc>How high a peak of the autocorrelation must be to count, as a fraction of that at lag zero.</doc>
    </arg>
    <arg name="downSample" default="1" init="true" type="ge-int">
      <doc>Analyses only one sample in this many, to save CPU.</doc>
    </arg>
    <arg name="clarity" default="false" init="true" type="switch">
      <doc>1 makes `hasFreq` a measure of how clear the pitch is, from 0 to 1, instead of just 0 or 1.</doc>
    </arg>
    <output name="freq"/>
    <output name="hasFreq"/>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="initFreq" arg="initFreq" default="440"/>
      <param name="minFreq" arg="minFreq" default="60"/>
      <param name="maxFreq" arg="maxFreq" default="4000"/>
      <param name="execFreq" arg="execFreq" default="100"/>
      <param name="maxBinsPerOctave" arg="binsPerOct" default="16"/>
      <param name="median" arg="median" default="1"/>
      <param name="ampThreshold" arg="ampThresh" default="0.01"/>
      <param name="peakThreshold" arg="peakThresh" default="0.5"/>
      <param name="downSample" arg="downSample" default="1"/>
      <param name="clar" arg="clarity" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PitchShift" random="true">
    <doc>Transposes a signal by replaying it in short overlapping grains.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to transpose.</doc>
    </arg>
    <arg name="winSize" default="0.2" init="true">
      <doc>The length of a grain in seconds.</doc>
      <must max="8200" otherwise="crash"/>
      <must max="240" otherwise="needs-memory"/>
    </arg>
    <arg name="pitchRatio" default="1">
      <doc>The factor on every frequency, 0 to 4.</doc>
    </arg>
    <arg name="pitchDispersion" default="0">
      <doc>How far each grain's ratio may stray at random.</doc>
    </arg>
    <arg name="timeDispersion" default="0">
      <doc>The longest random delay of a grain in seconds, up to `winSize`; a little softens the comb effect.</doc>
      <must max="winSize" otherwise="wrong-sound" so="the dispersion is cut short" remedy="Raise winSize."/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="windowSize" arg="winSize" default="0.2"/>
      <param name="pitchRatio" arg="pitchRatio" default="1"/>
      <param name="pitchDispersion" arg="pitchDispersion" default="0"/>
      <param name="timeDispersion" arg="timeDispersion" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PlayBuf" reads-buf="true" done-flag="true" own-wires="true" starts="late">
    <doc>Plays the sound in a buffer.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the buffer.</doc>
    </arg>
    <arg name="buf" type="buf" channels="numChannels">
      <doc>The buffer to play.</doc>
    </arg>
    <arg name="speed" default="1">
      <doc>Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch.</doc>
    </arg>
    <arg name="trig" default="high" type="trig">
      <doc>Jumps to `offset` each time it rises above 0.</doc>
    </arg>
    <arg name="offset" default="0">
      <doc>The frame to start from.</doc>
    </arg>
    <arg name="loop" default="true" type="switch">
      <doc>1 to go round again at the end, 0 to stop.</doc>
      <must equals="0" when="doneAction" otherwise="wrong-sound" so="it loops for ever and the done action never comes" remedy="Pass loop: 0."/>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens at the end, when not looping: one of `DoneAction`.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr">
      <param name="numChannels" arg="numChannels"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="rate" arg="speed" default="1"/>
      <param name="trigger" arg="trig" default="1"/>
      <param name="startPos" arg="offset" default="0"/>
      <param name="loop" arg="loop" default="0"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Pluck">
    <doc>A Karplus-Strong string: a damped feedback delay that takes in a burst of a signal on each trigger.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal that excites the string, such as noise.</doc>
    </arg>
    <arg name="trig" default="high" type="trig">
      <doc>Lets in `delayTime` seconds of `in` each time it rises above 0.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true">
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2">
      <doc>One over the pitch, in seconds, up to `maxDelayTime`.</doc>
      <must max="maxDelayTime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxDelayTime."/>
    </arg>
    <arg name="decayTime" default="1">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
    <arg name="coeff" default="0.5">
      <doc>The coefficient of a one-pole filter in the loop, between -1 and 1; positive values damp the highs.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="maxdelaytime" arg="maxDelayTime" default="0.2"/>
      <param name="delaytime" arg="delayTime" default="0.2"/>
      <param name="decaytime" arg="decayTime" default="1"/>
      <param name="coef" arg="coeff" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RadiansPerSample">
    <doc>Two pi divided by the sample rate, which is how far a 1 Hz wave turns in one sample.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="RecordBuf" writes-buf="true" done-flag="true" reads-buf="true" overwrites="true">
    <doc>Records a signal into a buffer, and can mix it with what is there.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf" pos="1" channels="in">
      <doc>The buffer to record into.</doc>
    </arg>
    <arg name="offset" default="0" pos="2" per-block="true">
      <doc>The frame to start at, and to jump to on a trigger.</doc>
    </arg>
    <arg name="recLevel" default="1" pos="3">
      <doc>The gain of the new signal.</doc>
    </arg>
    <arg name="preLevel" default="0" pos="4">
      <doc>The gain of what the buffer already holds; 0 replaces it.</doc>
    </arg>
    <arg name="run" default="open" pos="5" type="gate" per-block="true">
      <doc>Records while above 0, pauses at 0, and records backwards while below 0.</doc>
    </arg>
    <arg name="loop" default="true" pos="6" type="switch">
      <doc>1 to go round again at the end, 0 to stop.</doc>
      <must equals="0" when="doneAction" otherwise="wrong-sound" so="it loops for ever and the done action never comes" remedy="Pass loop: 0."/>
    </arg>
    <arg name="trig" default="high" pos="7" type="trig" per-block="true">
      <doc>Jumps to `offset` each time it rises above 0.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" pos="8" type="action">
      <doc>What happens at the end, when not looping: one of `DoneAction`.</doc>
    </arg>
    <arg name="in" variadic="true" pos="0">
      <doc>The signal to record, with as many channels as the buffer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="inputArray" arg="in"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="offset" arg="offset" default="0"/>
      <param name="recLevel" arg="recLevel" default="1"/>
      <param name="preLevel" arg="preLevel" default="0"/>
      <param name="run" arg="run" default="1"/>
      <param name="loop" arg="loop" default="1"/>
      <param name="trigger" arg="trig" default="1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SampleDur">
    <doc>The length of one sample in seconds.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="SampleRate">
    <doc>The server's sample rate in Hz.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="ScopeOut" writes-buf="true" overwrites="true">
    <doc>Writes a signal round and round a buffer, for an oscilloscope in the server's own process.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="buf">
      <doc>The buffer to write to.</doc>
    </arg>
    <arg name="in" variadic="true">
      <doc>The signal to show, with as many channels as the buffer.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="inputArray" arg="in"/>
      <param name="bufnum" arg="buf" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ScopeOut2" side-effect="true" overwrites="true" live-only="true">
    <doc>Writes a signal to the server's shared memory, for an oscilloscope in another process.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="buf" type="ge-int" pos="0" init="true">
      <doc>The number of a scope buffer in shared memory, which is not an ordinary buffer.</doc>
    </arg>
    <arg name="maxFrames" default="4096" init="true" pos="2" type="ge-int">
      <doc>The number of frames to make room for.</doc>
    </arg>
    <arg name="frames" pos="3" type="ge-int">
      <doc>The frames in each batch that is handed over, up to `maxFrames`.</doc>
      <must max="maxFrames" grows="true" otherwise="wrong-sound" so="fewer frames are shown" remedy="Raise maxFrames."/>
    </arg>
    <arg name="in" variadic="true" pos="1">
      <doc>The signal to show.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr" custom="true">
      <param name="inputArray" arg="in"/>
      <param name="scopeNum" arg="buf" default="0"/>
      <param name="maxFrames" arg="maxFrames" default="4096"/>
      <param name="scopeFrames" arg="frames"/>
    </sclang-call>
  </ugen>

  <ugen name="SetBuf" writes-buf="true">
    <doc>Writes values into a buffer when the synth starts.</doc>
    <rate name="scalar"/>
    <arg name="buf" pos="0" type="buf">
      <doc>The buffer to write to.</doc>
    </arg>
    <arg name="offset" default="0" pos="2" type="ge-int">
      <doc>The index of the first sample to write.</doc>
      <must max="samples(buf) - count(values)" otherwise="refused" says="got {count(values) value} from offset {offset}, but the LocalBuf holds {samples(buf)}. Make it larger."/>
      <must min="0" otherwise="stray-memory"/>
    </arg>
    <arg name="values" variadic="true" prepend-size="true" pos="1">
      <doc>The values, with channels interleaved.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="buf" arg="buf"/>
      <param name="values" arg="values"/>
      <param name="offset" arg="offset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SubsampleOffset" range="unipolar" sclang-range="bipolar">
    <doc>The fraction of a sample, 0 to 1, by which the synth's scheduled start lies after a whole sample.</doc>
    <rate name="scalar"/>
    <sclang-call methods="ir"/>
  </ugen>

  <ugen name="TGrains" reads-buf="true" own-wires="true">
    <doc>Plays a grain with a Hann envelope from a buffer on each trigger. A grain keeps the settings that it starts with.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of output channels to pan across.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="buf" type="buf" demand="true" channels="1" rate="any">
      <doc>The mono buffer to take grains from.</doc>
    </arg>
    <arg name="speed" default="1" demand="true">
      <doc>The playback speed of a grain; negative plays backwards.</doc>
    </arg>
    <arg name="centerPos" default="0" demand="true">
      <doc>The place in the buffer of the middle of a grain, in seconds.</doc>
    </arg>
    <arg name="dur" default="0.1" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="pan" default="0" demand="true">
      <doc>The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.</doc>
    </arg>
    <arg name="amp" default="0.1" demand="true">
      <doc>The gain of a grain.</doc>
    </arg>
    <arg name="interp" default="4" type="ge-int" demand="true">
      <doc>1 for no interpolation, 2 for linear, 4 for cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="rate" arg="speed" default="1"/>
      <param name="centerPos" arg="centerPos" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="amp" arg="amp" default="0.1"/>
      <param name="interp" arg="interp" default="4"/>
    </sclang-call>
  </ugen>
</ugens>

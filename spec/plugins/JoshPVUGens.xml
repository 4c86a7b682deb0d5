<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="JoshPVUGens">
  <ugen name="BinData" reads-fft="true" own-wires="true">
    <doc>Follows the frequency and magnitude of one FFT bin, gliding from frame to frame.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="bin" type="ge-int" init="true">
      <doc>The index of the bin.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="overlaps" default="0.5" init="true">
      <doc>The hop of the FFT, as a fraction of its size.</doc>
    </arg>
    <output name="freq"/>
    <output name="mag"/>
    <sclang-call methods="ar kr">
      <param name="buffer" arg="buffer"/>
      <param name="bin" arg="bin"/>
      <param name="overlaps" arg="overlaps" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinBufRd" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Reads evenly spaced bins at a given position of a recording made by PV_RecordBuf.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain to fill.</doc>
    </arg>
    <arg name="playbuf" type="buf">
      <doc>The buffer with the recorded frames.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="point" default="1">
      <doc>The position in the recording, from 0 to 1.</doc>
    </arg>
    <arg name="binStart" default="0" type="ge-int">
      <doc>The first bin to play.</doc>
      <must max="0.5 * samples(buffer)" otherwise="stray-memory"/>
      <must max="131072" otherwise="crash"/>
    </arg>
    <arg name="binSkip" default="1" type="ge-int">
      <doc>The step from one played bin to the next.</doc>
    </arg>
    <arg name="numBins" default="1" type="ge-int">
      <doc>The number of bins to play.</doc>
    </arg>
    <arg name="clear" default="0" type="switch">
      <doc>Whether to silence the other bins of the chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="playbuf" arg="playbuf"/>
      <param name="point" arg="point" default="1"/>
      <param name="binStart" arg="binStart" default="0"/>
      <param name="binSkip" arg="binSkip" default="1"/>
      <param name="numBins" arg="numBins" default="1"/>
      <param name="clear" arg="clear" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinDelay" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Gives each bin its own delay and feedback.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="maxdelay" init="true">
      <doc>The longest delay, in seconds.</doc>
      <must min="0" otherwise="crash"/>
      <must max="0.0116 * samples(buffer)" otherwise="crash" so="it overruns its 512 frames and crashes the server"/>
      <must max="3100" otherwise="crash"/>
      <must max="0.0054 * samples(buffer)" otherwise="may-crash" so="the server can crash unless hop is above 0.5"/>
    </arg>
    <arg name="delaybuf" type="buf">
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
      <doc>A buffer of half the FFT size, with each bin's delay in seconds.</doc>
      <must of="samples" min="0.5 * samples(buffer) - 1" otherwise="stray-memory"/>
    </arg>
    <arg name="fbbuf" type="buf">
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
      <doc>A buffer of half the FFT size, with each bin's feedback factor.</doc>
      <must of="samples" min="0.5 * samples(buffer) - 1" otherwise="stray-memory"/>
    </arg>
    <arg name="hop" default="0.5" init="true">
      <doc>The hop of the FFT, as a fraction of its size.</doc>
      <must above="0" otherwise="crash"/>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="maxdelay" arg="maxdelay"/>
      <param name="delaybuf" arg="delaybuf"/>
      <param name="fbbuf" arg="fbbuf"/>
      <param name="hop" arg="hop" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinFilter" reads-fft="true" writes-fft="true">
    <doc>Keeps a range of bins and silences the others.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="start" default="0" type="ge-int">
      <doc>The lowest bin to keep.</doc>
    </arg>
    <arg name="end" default="0" type="ge-int">
      <doc>The highest bin to keep.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="start" arg="start" default="0"/>
      <param name="end" arg="end" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinPlayBuf" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Plays evenly spaced bins of the frames that PV_RecordBuf has stored.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain to fill.</doc>
    </arg>
    <arg name="playbuf" type="buf">
      <doc>The buffer with the recorded frames.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed; 1 is the original, and a negative one plays backwards.</doc>
    </arg>
    <arg name="offset" default="0" init="true">
      <doc>The spectral frame to start at.</doc>
    </arg>
    <arg name="loop" default="0" pos="7" type="switch">
      <doc>Whether to start again at the end.</doc>
    </arg>
    <arg name="binStart" default="0" pos="4" type="ge-int">
      <doc>The first bin to play.</doc>
      <must max="0.5 * samples(buffer)" otherwise="stray-memory"/>
      <must max="131072" otherwise="crash"/>
    </arg>
    <arg name="binSkip" default="1" pos="5" type="ge-int">
      <doc>The step from one played bin to the next.</doc>
    </arg>
    <arg name="numBins" default="1" pos="6" type="ge-int">
      <doc>The number of bins to play.</doc>
    </arg>
    <arg name="clear" default="0" type="switch">
      <doc>Whether to silence the other bins of the chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="playbuf" arg="playbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="offset" arg="offset" default="0"/>
      <param name="binStart" arg="binStart" default="0"/>
      <param name="binSkip" arg="binSkip" default="1"/>
      <param name="numBins" arg="numBins" default="1"/>
      <param name="loop" arg="loop" default="0"/>
      <param name="clear" arg="clear" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BufRd" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Reads the spectrum at a given position of a recording made by PV_RecordBuf.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain to fill.</doc>
    </arg>
    <arg name="playbuf" type="buf">
      <doc>The buffer with the recorded frames.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="point" default="1">
      <doc>The position in the recording, from 0 to 1.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="playbuf" arg="playbuf"/>
      <param name="point" arg="point" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_EvenBin" reads-fft="true" writes-fft="true">
    <doc>Keeps the even-numbered bins and silences the others.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Freeze" reads-fft="true" writes-fft="true">
    <doc>Holds a spectrum, with each bin's phase moving on at its last speed.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="freeze" default="0" type="switch">
      <doc>Holds the spectrum while above 0.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="freeze" arg="freeze" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_FreqBuffer" reads-fft="true" writes-fft="true" writes-buf="true">
    <doc>Writes an estimate of each bin's frequency, in Hz, to a buffer.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="databuffer" type="buf">
      <doc>The buffer to write to, of half the FFT size.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="databuffer" arg="databuffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Invert" reads-fft="true" writes-fft="true" random="true">
    <doc>Replaces each magnitude by its negated logarithm, so that faint bins become loud.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagBuffer" reads-fft="true" writes-fft="true" writes-buf="true">
    <doc>Writes each bin's magnitude to a buffer.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="databuffer" type="buf">
      <doc>The buffer to write to, of half the FFT size.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="databuffer" arg="databuffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagMap" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Reshapes magnitudes through a transfer curve.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="mapbuf" type="buf">
      <doc>A buffer with the curve, which spans silence to the strongest bin of the frame; a line from 0 to 1 changes nothing.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="mapbuf" arg="mapbuf"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MaxMagN" reads-fft="true" writes-fft="true">
    <doc>Keeps the strongest bins and silences the others.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="numbins" type="ge-int">
      <doc>How many bins to keep; it must be less than the number there are.</doc>
      <must max="0.5 * samples(buffer)" otherwise="stray-memory"/>
      <must max="131072" otherwise="crash"/>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="numbins" arg="numbins"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MinMagN" reads-fft="true" writes-fft="true">
    <doc>Keeps the weakest bins and silences the others.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="numbins" type="ge-int">
      <doc>How many bins to keep; it must be less than the number there are.</doc>
      <must max="0.5 * samples(buffer)" otherwise="stray-memory"/>
      <must max="131072" otherwise="crash"/>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="numbins" arg="numbins"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_NoiseSynthF" reads-fft="true" writes-fft="true">
    <doc>Keeps the bins whose frequency wavers, which are the noisy part of a sound.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="threshold" default="0.1">
      <doc>The deviation that divides steady bins from unsteady ones.</doc>
    </arg>
    <arg name="numFrames" default="2" type="ge-int" init="true">
      <doc>The number of frames to average over.</doc>
      <must min="1" otherwise="crash"/>
      <must max="16777216" otherwise="crash"/>
      <must max="66000" otherwise="needs-memory"/>
    </arg>
    <arg name="initflag" default="0" type="switch">
      <doc>Whether sound passes until that many frames have arrived.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="threshold" arg="threshold" default="0.1"/>
      <param name="numFrames" arg="numFrames" default="2"/>
      <param name="initflag" arg="initflag" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_NoiseSynthP" reads-fft="true" writes-fft="true">
    <doc>Keeps the bins whose phase advances unevenly, which are the noisy part of a sound.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="threshold" default="0.1">
      <doc>The deviation in radians that divides steady bins from unsteady ones.</doc>
    </arg>
    <arg name="numFrames" default="2" type="ge-int" init="true">
      <doc>The number of frames to average over.</doc>
      <must min="1" otherwise="crash"/>
      <must max="16777216" otherwise="crash"/>
      <must max="66000" otherwise="needs-memory"/>
    </arg>
    <arg name="initflag" default="0" type="switch">
      <doc>Whether sound passes until that many frames have arrived.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="threshold" arg="threshold" default="0.1"/>
      <param name="numFrames" arg="numFrames" default="2"/>
      <param name="initflag" arg="initflag" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_OddBin" reads-fft="true" writes-fft="true">
    <doc>Keeps the odd-numbered bins and silences the others.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PartialSynthF" reads-fft="true" writes-fft="true">
    <doc>Keeps the bins whose frequency is steady, which are the tonal part of a sound.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="threshold" default="0.1">
      <doc>The deviation that divides steady bins from unsteady ones.</doc>
    </arg>
    <arg name="numFrames" default="2" type="ge-int" init="true">
      <doc>The number of frames to average over.</doc>
      <must min="1" otherwise="crash"/>
      <must max="16777216" otherwise="crash"/>
      <must max="66000" otherwise="needs-memory"/>
    </arg>
    <arg name="initflag" default="0" type="switch">
      <doc>Whether sound passes until that many frames have arrived.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="threshold" arg="threshold" default="0.1"/>
      <param name="numFrames" arg="numFrames" default="2"/>
      <param name="initflag" arg="initflag" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PartialSynthP" reads-fft="true" writes-fft="true">
    <doc>Keeps the bins whose phase advances evenly, which are the tonal part of a sound.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="threshold" default="0.1">
      <doc>The deviation in radians that divides steady bins from unsteady ones.</doc>
    </arg>
    <arg name="numFrames" default="2" type="ge-int" init="true">
      <doc>The number of frames to average over.</doc>
      <must min="1" otherwise="crash"/>
      <must max="16777216" otherwise="crash"/>
      <must max="66000" otherwise="needs-memory"/>
    </arg>
    <arg name="initflag" default="0" type="switch">
      <doc>Whether sound passes until that many frames have arrived.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="threshold" arg="threshold" default="0.1"/>
      <param name="numFrames" arg="numFrames" default="2"/>
      <param name="initflag" arg="initflag" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PitchShift" reads-fft="true" writes-fft="true">
    <doc>Transposes a spectrum.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="ratio">
      <doc>The factor for frequencies; 2 is an octave up.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="ratio" arg="ratio"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PlayBuf" reads-fft="true" writes-fft="true" reads-buf="true" may-crash="It trusts playbuf to hold frames as PV_RecordBuf writes them, so give it no other buffer.">
    <doc>Plays spectral frames that PV_RecordBuf has stored.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain to fill.</doc>
    </arg>
    <arg name="playbuf" type="buf">
      <doc>The buffer with the recorded frames.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed; 1 is the original, and a negative one plays backwards.</doc>
    </arg>
    <arg name="offset" default="0" init="true">
      <doc>The spectral frame to start at.</doc>
    </arg>
    <arg name="loop" default="0" type="switch">
      <doc>Whether to start again at the end.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="playbuf" arg="playbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="offset" arg="offset" default="0"/>
      <param name="loop" arg="loop" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_RecordBuf" reads-fft="true" writes-fft="true" writes-buf="true">
    <doc>Stores spectral frames in a buffer, for PV_PlayBuf and PV_BufRd.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="recbuf" type="buf">
      <doc>The buffer to record into: 3 samples of header, then one FFT size for each frame.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="offset" default="0" init="true">
      <doc>The spectral frame at which to start writing.</doc>
    </arg>
    <arg name="run" default="0" type="switch">
      <doc>Records while above 0.</doc>
    </arg>
    <arg name="loop" default="0" type="switch">
      <doc>Whether to go back to the start when the buffer is full.</doc>
    </arg>
    <arg name="hop" default="0.5" init="true">
      <doc>The hop of the FFT, which is noted in the header.</doc>
    </arg>
    <arg name="wintype" default="0" init="true">
      <doc>The window type of the FFT, which is noted in the header.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="recbuf" arg="recbuf"/>
      <param name="offset" arg="offset" default="0"/>
      <param name="run" arg="run" default="0"/>
      <param name="loop" arg="loop" default="0"/>
      <param name="hop" arg="hop" default="0.5"/>
      <param name="wintype" arg="wintype" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_SpectralEnhance" reads-fft="true" writes-fft="true">
    <doc>Adds overtones, by giving some of each bin's magnitude to bins above it.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="numPartials" default="8" type="ge-int">
      <doc>The number of overtones for each bin.</doc>
    </arg>
    <arg name="ratio" default="2">
      <doc>Sets their spacing; 2 gives a harmonic series.</doc>
    </arg>
    <arg name="strength" default="0.1">
      <doc>The level of the first overtone relative to its source; later ones are weaker.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="numPartials" arg="numPartials" default="8"/>
      <param name="ratio" arg="ratio" default="2"/>
      <param name="strength" arg="strength" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_SpectralMap" reads-fft="true" writes-fft="true">
    <doc>Filters one spectrum by the shape of another.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain to filter.</doc>
    </arg>
    <arg name="specBuffer" type="fft">
      <doc>The FFT chain that gives the shape.</doc>
    </arg>
    <arg name="floor" default="0">
      <doc>A threshold for the normalised magnitudes of the shape, from 0 to 1.</doc>
    </arg>
    <arg name="freeze" default="0" type="switch">
      <doc>Holds the shape while above 0.</doc>
    </arg>
    <arg name="mode" default="0">
      <doc>Above 0 passes the shape, below 0 rejects it, and 0 leaves the sound alone.</doc>
    </arg>
    <arg name="norm" default="0">
      <doc>At 0 or below each frame of the shape is normalised by itself; above 0 the scale is fixed.</doc>
    </arg>
    <arg name="window" default="0">
      <doc>The window type of the FFT, which matters when `norm` is above 0.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="specBuffer" arg="specBuffer"/>
      <param name="floor" arg="floor" default="0"/>
      <param name="freeze" arg="freeze" default="0"/>
      <param name="mode" arg="mode" default="0"/>
      <param name="norm" arg="norm" default="0"/>
      <param name="window" arg="window" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

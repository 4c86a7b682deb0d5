<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="BeatTrack" reads-fft="true">
    <doc>Finds the beat of music by autocorrelation. It gives triggers on quarter, eighth and sixteenth notes, and the tempo in beats per second.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates.</doc>
      <must of="samples" min="1024" otherwise="wrong-sound" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="lock" default="0">
      <doc>Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in.</doc>
    </arg>
    <output name="beatTick"/>
    <output name="eighthTick"/>
    <output name="sixteenthTick"/>
    <output name="tempo"/>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="lock" arg="lock" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BeatTrack2" reads-bus="true" reads-buf="true">
    <doc>Finds the beat by matching rhythmic templates to features on control buses, such as onset strengths.</doc>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The first control bus that carries a feature.</doc>
    </arg>
    <arg name="numChannels" type="ge-int" init="true">
      <doc>How many neighbouring buses carry features.</doc>
      <must max="530000" otherwise="crash"/>
      <must max="33000" otherwise="needs-memory"/>
    </arg>
    <arg name="winSize" default="2" init="true">
      <doc>How many seconds of the past are searched; 2 to 3 is usual.</doc>
      <must max="1600000" otherwise="crash"/>
      <must max="45000" otherwise="needs-memory"/>
    </arg>
    <arg name="phaseSpacing" default="0.02" init="true">
      <doc>The seconds between the beat positions that are tried; less costs more.</doc>
    </arg>
    <arg name="lock" default="false">
      <doc>Above 0.5, the ticks carry on at the present tempo and phase, whatever comes in.</doc>
    </arg>
    <arg name="weighting" default="-2.1" init="true">
      <doc>How tempi are favoured: -2.5 treats all alike, -1.5 corrects for how many beats fit in the window, and 0 or more is a buffer of 120 weights for 60 to 179 bpm.</doc>
    </arg>
    <output name="beatTick"/>
    <output name="eighthTick"/>
    <output name="grooveTick"/>
    <output name="tempo"/>
    <output name="phase"/>
    <output name="groove"/>
    <sclang-call methods="kr">
      <param name="busindex" arg="bus"/>
      <param name="numfeatures" arg="numChannels"/>
      <param name="windowsize" arg="winSize" default="2"/>
      <param name="phaseaccuracy" arg="phaseSpacing" default="0.02"/>
      <param name="lock" arg="lock" default="0"/>
      <param name="weightingscheme" arg="weighting" default="-2.1"/>
    </sclang-call>
  </ugen>

  <ugen name="KeyTrack" reads-fft="true">
    <doc>Estimates the key of music tuned to 440 Hz: 0 to 11 are the major keys from C to B, and 12 to 23 the minor ones.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>An FFT chain of size 4096 at 44.1 or 48 kHz, or 8192 at twice those rates.</doc>
      <must of="samples" min="4096" otherwise="wrong-sound" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="keyDecay" default="2">
      <doc>The seconds in which a frame's weight in the estimate falls by 40 dB.</doc>
    </arg>
    <arg name="chromaLeak" default="0.5">
      <doc>The share of each pitch class's energy that carries over to the next frame, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="keydecay" arg="keyDecay" default="2"/>
      <param name="chromaleak" arg="chromaLeak" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="Loudness" reads-fft="true">
    <doc>Estimates how loud a sound seems, in sones.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates.</doc>
      <must of="samples" min="1024" otherwise="wrong-sound" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="smask" default="0.25">
      <doc>How strongly a bin masks the next one up in its band, from 0 to 1.</doc>
    </arg>
    <arg name="tmask" default="1">
      <doc>The most that a band's level may fall from one frame to the next, in phons.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="smask" arg="smask" default="0.25"/>
      <param name="tmask" arg="tmask" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="MFCC" reads-fft="true">
    <doc>Describes timbre as mel-frequency cepstral coefficients, one on each output.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>An FFT chain of size 1024 at 44.1 or 48 kHz, or 2048 at twice those rates.</doc>
      <must of="samples" min="1024" otherwise="wrong-sound" so="it reads past the end of the spectrum"/>
    </arg>
    <arg name="numCoeffs" type="int" ugen-in="true" default="13">
      <doc>How many coefficients to give, up to 42.</doc>
      <must max="42" otherwise="wrong-sound" so="the further outputs are never written"/>
    </arg>
    <output variadic="numCoeffs"/>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="numcoeff" arg="numCoeffs" default="13"/>
    </sclang-call>
  </ugen>

  <ugen name="Onsets" reads-fft="true" range="unipolar" sclang-range="bipolar" gives="triggers">
    <doc>
      <text>Gives a trigger when a note or a hit begins.</text>
      <sclang>The measure may be named by a symbol, such as `\rcomplex` for 3.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse; 512 is a good size.</doc>
    </arg>
    <arg name="thresh" default="0.5">
      <doc>How marked an onset must be, usually from 0 to 1.</doc>
    </arg>
    <arg name="fun" default="3" type="ge-int" init="true">
      <doc>What is measured: 0 power, 1 summed magnitudes, 2 complex deviation, 3 rectified complex deviation, 4 phase deviation, 5 weighted phase deviation, 6 modified Kullback-Leibler distance.</doc>
      <must above="-1" below="7" otherwise="crash"/>
    </arg>
    <arg name="decay" default="1" init="true">
      <doc>The seconds for which the whitening remembers each bin's peak.</doc>
    </arg>
    <arg name="noiseFloor" default="0.1">
      <doc>The lowest peak that the whitening divides by, which keeps it from raising faint noise.</doc>
    </arg>
    <arg name="minGap" default="10" type="ge-int">
      <doc>The fewest FFT frames between two onsets.</doc>
    </arg>
    <arg name="medianSpan" default="11" type="ge-int" init="true">
      <doc>The number of FFT frames whose median the measure is compared with.</doc>
      <must min="1" otherwise="crash"/>
      <must max="1000000" otherwise="hang"/>
      <must max="4096" otherwise="may-crash" so="the server can stall"/>
    </arg>
    <arg name="whType" default="1" type="ge-int">
      <doc>The whitening of the spectrum: 1 is adaptive and 0 is none.</doc>
    </arg>
    <arg name="raw" default="false" init="true">
      <doc>Whether to give the measure itself instead of triggers.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="threshold" arg="thresh" default="0.5"/>
      <param name="odftype" arg="fun"/>
      <param name="relaxtime" arg="decay" default="1"/>
      <param name="floor" arg="noiseFloor" default="0.1"/>
      <param name="mingap" arg="minGap" default="10"/>
      <param name="medianspan" arg="medianSpan" default="11"/>
      <param name="whtype" arg="whType" default="1"/>
      <param name="rawodf" arg="raw" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SpecCentroid" reads-fft="true">
    <doc>The mean frequency of a spectrum in Hz, weighted by magnitude: a measure of brightness.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="SpecFlatness" reads-fft="true" range="unipolar" sclang-range="bipolar">
    <doc>How noisy a spectrum is, from 0 for a pure tone towards 1 for white noise.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="SpecPcile" reads-fft="true">
    <doc>The frequency in Hz below which a given share of a spectrum lies.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to analyse.</doc>
    </arg>
    <arg name="percent" default="0.5">
      <doc>The share, from 0 to 1; 0.5 gives the median.</doc>
    </arg>
    <arg name="interp" default="false" init="true">
      <doc>Whether to interpolate between bins.</doc>
    </arg>
    <arg name="binout" type="switch" default="0" init="true">
      <doc>Whether to give the number of the bin instead of Hz.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="chain"/>
      <param name="fraction" arg="percent" default="0.5"/>
      <param name="interpolate" arg="interp" default="0"/>
      <param name="binout" arg="binout" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

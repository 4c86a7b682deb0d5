<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDFFTUGens">
  <ugen name="FFTComplexDev" reads-fft="true">
    <doc>Measures how far each frame departs from steady magnitudes and frequencies, which marks onsets.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="rectify" default="0" type="switch" init="true">
      <doc>Whether to ignore bins that are getting weaker.</doc>
    </arg>
    <arg name="powthresh" default="0.1">
      <doc>Bins with less power than this are ignored.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="rectify" arg="rectify" default="0"/>
      <param name="powthresh" arg="powthresh" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTCrest" reads-fft="true">
    <doc>Measures how peaked a spectrum is, as the ratio of its peak to its mean.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="freqlo" default="0">
      <doc>The lowest frequency to consider, in Hz.</doc>
    </arg>
    <arg name="freqhi" default="50000">
      <doc>The highest frequency to consider, in Hz.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="freqlo" arg="freqlo" default="0"/>
      <param name="freqhi" arg="freqhi" default="50000"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTDiffMags" reads-fft="true">
    <doc>Measures the mean difference between the magnitudes of two spectra.</doc>
    <rate name="control"/>
    <arg name="bufferA" type="fft">
      <doc>The first FFT chain.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second FFT chain, of the same size.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTFlux" reads-fft="true">
    <doc>Measures how much the magnitudes change from one frame to the next.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="normalise" default="1" type="switch">
      <doc>Whether frames are scaled to equal power first.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="normalise" arg="normalise" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTFluxPos" reads-fft="true">
    <doc>Measures how much the magnitudes grow from one frame to the next, ignoring falls.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="normalise" default="1" type="switch">
      <doc>Whether frames are scaled to equal power first.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="normalise" arg="normalise" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTMKL" reads-fft="true">
    <doc>Measures the modified Kullback-Leibler distance between successive frames, which marks onsets.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="epsilon" default="0.000001">
      <doc>A small number added to the earlier magnitudes, so that near silence gives no huge values.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="epsilon" arg="epsilon" default="0.000001"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTPeak" reads-fft="true">
    <doc>Gives the frequency and magnitude of the strongest bin.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="freqlo" default="0">
      <doc>The lowest frequency to consider, in Hz.</doc>
    </arg>
    <arg name="freqhi" default="50000">
      <doc>The highest frequency to consider, in Hz.</doc>
    </arg>
    <output name="freq"/>
    <output name="mag"/>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="freqlo" arg="freqlo" default="0"/>
      <param name="freqhi" arg="freqhi" default="50000"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTPhaseDev" reads-fft="true">
    <doc>Measures how far the phases of each frame depart from those of a steady sound.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="weight" default="0" type="switch" init="true">
      <doc>Whether strong bins count for more.</doc>
    </arg>
    <arg name="powthresh" default="0.1">
      <doc>Bins with less power than this are ignored.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="weight" arg="weight" default="0"/>
      <param name="powthresh" arg="powthresh" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTPower" reads-fft="true">
    <doc>Measures the power of each frame.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="square" type="switch" init="true" default="1">
      <doc>Whether magnitudes are squared before they are added up.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
      <param name="square" arg="square"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTSlope" reads-fft="true">
    <doc>Measures the slope of a straight line fitted to the magnitudes of a spectrum.</doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTSpread" reads-fft="true">
    <doc>
      <text>Measures the variance of a spectrum about its centroid.</text>
      <sclang>In sclang `centroid` may be left out, which adds a SpecCentroid.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="centroid">
      <doc>The centroid in Hz, as SpecCentroid gives it for the same chain.</doc>
    </arg>
    <sclang-call methods="kr" custom="true">
      <param name="buffer" arg="buffer"/>
      <param name="centroid" arg="centroid"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTSubbandFlatness" reads-fft="true" range="unipolar" sclang-range="bipolar">
    <doc>
      <text>Measures the spectral flatness of each of several adjacent bands.</text>
      <sclang>sclang sorts `cutfreqs`.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="cutfreqs" variadic="true" prepend-size="true" init="true">
      <doc>The boundaries between the bands in Hz, in ascending order.</doc>
    </arg>
    <arg name="numBands" type="int" count-of="cutfreqs" plus="1">
      <doc>The number of bands.</doc>
    </arg>
    <output variadic="numBands"/>
    <sclang-call methods="kr" custom="true">
      <param name="chain" arg="chain"/>
      <param name="cutfreqs" arg="cutfreqs"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTSubbandPower" reads-fft="true">
    <doc>
      <text>Measures the power in each of several adjacent bands.</text>
      <sclang>sclang sorts `cutfreqs`.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="numCutfreqs" type="int" ugen-in="true" pos="4" count-of="cutfreqs">
      <doc>The number of boundaries.</doc>
    </arg>
    <arg name="square" default="1" pos="2" type="switch" init="true">
      <doc>Whether magnitudes are squared before they are added up.</doc>
    </arg>
    <arg name="scalemode" default="1" pos="3" type="ge-int" init="true">
      <doc>1 divides by the number of bins in the spectrum; 2 by the number in the band.</doc>
    </arg>
    <arg name="cutfreqs" variadic="true" pos="1" init="true">
      <doc>The boundaries between the bands in Hz, in ascending order.</doc>
    </arg>
    <arg name="numBands" type="int" pos="5" count-of="cutfreqs" plus="1">
      <doc>The number of bands.</doc>
    </arg>
    <output variadic="numBands"/>
    <sclang-call methods="kr" custom="true">
      <param name="chain" arg="chain"/>
      <param name="cutfreqs" arg="cutfreqs"/>
      <param name="square" arg="square" default="1"/>
      <param name="scalemode" arg="scalemode" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_ExtractRepeat" reads-fft="true" writes-fft="true" reads-buf="true" writes-buf="true">
    <doc>Separates a loop of known length from the sound that varies over it.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="loopbuf" type="buf">
      <doc>A work buffer with a frame for each FFT frame of the loop, and half the FFT size plus one channels.</doc>
    </arg>
    <arg name="loopdur">
      <doc>The length of the loop, in seconds.</doc>
    </arg>
    <arg name="memorytime" default="30">
      <doc>The time in seconds over which the loop is learnt.</doc>
    </arg>
    <arg name="which" default="0">
      <doc>0 keeps the loop; 1 keeps the rest.</doc>
    </arg>
    <arg name="ffthop" default="0.5">
      <doc>The hop of the FFT, as a fraction of its size.</doc>
    </arg>
    <arg name="thresh" default="1">
      <doc>Higher values count more bins as part of the loop.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="loopbuf" arg="loopbuf"/>
      <param name="loopdur" arg="loopdur"/>
      <param name="memorytime" arg="memorytime" default="30"/>
      <param name="which" arg="which" default="0"/>
      <param name="ffthop" arg="ffthop" default="0.5"/>
      <param name="thresh" arg="thresh" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagExp" reads-fft="true" writes-fft="true">
    <doc>Replaces each magnitude by its exponential.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagLog" reads-fft="true" writes-fft="true">
    <doc>Replaces each magnitude by its natural logarithm.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagMulAdd" reads-fft="true" writes-fft="true">
    <doc>Scales and offsets every magnitude.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="mul" default="1">
      <doc>The factor for each magnitude.</doc>
    </arg>
    <arg name="add" default="0">
      <doc>What is then added to it.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="mul" default="1" arg="mul"/>
      <param name="add" default="0" arg="add"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagSmooth" reads-fft="true" writes-fft="true">
    <doc>Smooths each bin's magnitude over time.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="factor" default="0.1">
      <doc>The share of the previous magnitude that is kept, from 0 to 1.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="factor" arg="factor" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagSubtract" reads-fft="true" writes-fft="true">
    <doc>Subtracts the magnitudes of one spectrum from those of another.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The FFT chain to subtract from, which keeps its phases and takes the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The FFT chain to subtract.</doc>
    </arg>
    <arg name="zerolimit" default="0" type="switch">
      <doc>Whether negative results become 0.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="zerolimit" arg="zerolimit" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Whiten" reads-fft="true" writes-fft="true" reads-buf="true" writes-buf="true">
    <doc>Evens out a spectrum by dividing each bin by its recent peak.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain.</doc>
    </arg>
    <arg name="trackbufnum" type="buf">
      <doc>A work buffer for the peaks; the size of the FFT is enough.</doc>
      <must of="samples" min="0.5 * samples(chain) + 1" otherwise="stray-memory"/>
    </arg>
    <arg name="relaxtime" default="2">
      <doc>How long peaks are remembered; the time in seconds also depends on the FFT's hop.</doc>
    </arg>
    <arg name="floor" default="0.1">
      <doc>The least value of a remembered peak. Keep it above 0.</doc>
    </arg>
    <arg name="smear" default="0">
      <doc>How much a peak carries over to neighbouring bins, from 0 to 1.</doc>
    </arg>
    <arg name="bindownsample" default="0">
      <doc>Lowers the frequency resolution of the tracking; 0 tracks every bin.</doc>
    </arg>
    <output type="fft"/>
    <sclang-call methods="new">
      <param name="chain" arg="chain"/>
      <param name="trackbufnum" arg="trackbufnum"/>
      <param name="relaxtime" arg="relaxtime" default="2"/>
      <param name="floor" arg="floor" default="0.1"/>
      <param name="smear" arg="smear" default="0"/>
      <param name="bindownsample" arg="bindownsample" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

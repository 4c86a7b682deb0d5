<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="FFT" writes-fft="true" writes-buf="true">
    <doc>Turns a signal into a series of spectra in a buffer. It gives a chain for the `PV_` UGens and `IFFT`.</doc>
    <rate name="control" method="apply"/>
    <arg name="buf" type="buf" unshared="true" init="true">
      <doc>A mono buffer for the spectrum; its frames are the FFT size, a power of two.</doc>
      <must of="samples" power-of-two="true" otherwise="refused" says="buf must hold a power of two of samples, such as 1024, but holds {value}."/>
    </arg>
    <arg name="in">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="hop" default="0.5" init="true">
      <doc>The step from one window to the next, as a fraction of the window.</doc>
    </arg>
    <arg name="winType" default="0" init="true" type="ge-int">
      <doc>The window: -1 rectangular, 0 sine, 1 Hann.</doc>
    </arg>
    <arg name="active" default="true" type="switch">
      <doc>Gives new spectra only while above 0.</doc>
    </arg>
    <arg name="winSize" default="0" init="true" type="ge-int">
      <doc>The samples in a window, a power of two, padded with zeros to the FFT size; 0 for the whole buffer.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buf"/>
      <param name="in" arg="in" default="0"/>
      <param name="hop" arg="hop" default="0.5"/>
      <param name="wintype" arg="winType" default="0"/>
      <param name="active" arg="active" default="1"/>
      <param name="winsize" arg="winSize" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FFTTrigger" writes-fft="true" writes-buf="true">
    <doc>Gives a chain that fires as that of `FFT` does, for a buffer whose spectrum is filled in some other way.</doc>
    <rate name="control" method="apply"/>
    <arg name="buf" type="buf" init="true">
      <doc>A mono buffer for the spectrum; its frames are the FFT size.</doc>
    </arg>
    <arg name="hop" default="0.5" init="true">
      <doc>The step from one frame to the next, as a fraction of the FFT size.</doc>
    </arg>
    <arg name="polar" default="false" init="true" type="switch">
      <doc>1 if the buffer holds magnitudes and phases, 0 if real and imaginary parts.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buf"/>
      <param name="hop" arg="hop" default="0.5"/>
      <param name="polar" arg="polar" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="IFFT" reads-fft="true" writes-fft="true">
    <doc>Turns a chain of spectra back into a signal. It overwrites the spectrum as it does so.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>The chain to turn into sound.</doc>
    </arg>
    <arg name="winType" default="0" init="true" type="ge-int">
      <doc>The window: -1 rectangular, 0 sine, 1 Hann.</doc>
    </arg>
    <arg name="winSize" default="0" init="true" type="ge-int">
      <doc>The samples in a window, as given to `FFT`; 0 for the whole buffer.</doc>
    </arg>
    <sclang-call methods="ar kr new">
      <param name="buffer" arg="chain"/>
      <param name="wintype" arg="winType" default="0"/>
      <param name="winsize" arg="winSize" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Add" reads-fft="true" writes-fft="true">
    <doc>Adds two spectra, bin by bin.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinScramble" reads-fft="true" writes-fft="true" random="true">
    <doc>Moves bins to random places.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="wipe" default="0.5">
      <doc>The fraction of the bins to move, 0 to 1.</doc>
    </arg>
    <arg name="width" default="0.2">
      <doc>How far a bin may move, as a fraction of the spectrum.</doc>
    </arg>
    <arg name="trig" default="high" type="trig">
      <doc>Makes a new random choice each time it rises above 0.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="wipe" arg="wipe" default="0"/>
      <param name="width" arg="width" default="0.2"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinShift" reads-fft="true" writes-fft="true">
    <doc>Stretches and shifts the bins along the frequency axis.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="stretch" default="1">
      <doc>The factor on the position of each bin.</doc>
    </arg>
    <arg name="shift" default="0">
      <doc>The number of bins to move by, after stretching.</doc>
    </arg>
    <arg name="interp" type="switch" default="0">
      <doc>1 to share a bin between the two nearest places, 0 to put it in the nearest.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="stretch" arg="stretch" default="1"/>
      <param name="shift" arg="shift" default="0"/>
      <param name="interp" arg="interp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BinWipe" reads-fft="true" writes-fft="true">
    <doc>Replaces the low or the high bins of one spectrum with those of another.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <arg name="wipe">
      <doc>The fraction taken from `chainB`: 0 to 1 for the lowest bins, 0 to -1 for the highest.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
      <param name="wipe" arg="wipe" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_BrickWall" reads-fft="true" writes-fft="true">
    <doc>Clears the low or the high bins of a spectrum.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="wipe">
      <doc>The fraction to clear: 0 to 1 for the lowest bins, 0 to -1 for the highest.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="wipe" arg="wipe" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Conj" reads-fft="true" writes-fft="true">
    <doc>Negates the imaginary part, and so the phase, of every bin.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Copy" reads-fft="true" writes-fft="true" role="copies-chain">
    <doc>Copies a spectrum into a second buffer and gives the chain of the copy, so that the two can be changed apart.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The chain to copy, which stays as it is.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The buffer or chain that is overwritten, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_CopyPhase" reads-fft="true" writes-fft="true">
    <doc>Keeps the magnitudes of the first spectrum, and takes the phases of the second.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Diffuser" reads-fft="true" writes-fft="true" random="true">
    <doc>Turns the phase of each bin by its own fixed random angle.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="trig" default="high" type="trig">
      <doc>Picks new angles on rising above 0; its value is also the fraction of the bins to turn, so 0 changes nothing.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Div" reads-fft="true" writes-fft="true">
    <doc>Divides the first spectrum by the second, as complex numbers.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_LocalMax" reads-fft="true" writes-fft="true">
    <doc>Keeps only the bins that are peaks among their neighbours and reach a threshold.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="0">
      <doc>The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="threshold" arg="thresh" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagAbove" reads-fft="true" writes-fft="true">
    <doc>Clears the bins that are weaker than a threshold.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="0">
      <doc>The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="threshold" arg="thresh" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagBelow" reads-fft="true" writes-fft="true">
    <doc>Clears the bins that are stronger than a threshold.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="0">
      <doc>The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="threshold" arg="thresh" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagClip" reads-fft="true" writes-fft="true">
    <doc>Limits the magnitude of every bin to a threshold.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="0">
      <doc>The threshold, as a magnitude; magnitudes grow with the FFT size, and can be far above 1.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="threshold" arg="thresh" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagDiv" reads-fft="true" writes-fft="true">
    <doc>Divides the magnitudes of the first spectrum by those of the second, and keeps the phases of the first.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <arg name="zeroes" default="0.0001">
      <doc>The smallest magnitude to divide by.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
      <param name="zeroed" arg="zeroes" default="0.0001"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagFreeze" reads-fft="true" writes-fft="true">
    <doc>Holds the magnitudes of a spectrum while its phases move on.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="freeze" default="open" type="gate">
      <doc>Holds the magnitudes while above 0.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="freeze" arg="freeze" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagMul" reads-fft="true" writes-fft="true">
    <doc>Multiplies the magnitudes of two spectra, and keeps the phases of the first.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagNoise" reads-fft="true" writes-fft="true" random="true">
    <doc>Multiplies the magnitude of each bin by a new random number in every frame.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagShift" reads-fft="true" writes-fft="true">
    <doc>Stretches and shifts the magnitudes along the frequency axis, and leaves the phases where they are.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="stretch" default="1">
      <doc>The factor on the position of each bin.</doc>
    </arg>
    <arg name="shift" default="0">
      <doc>The number of bins to move by, after stretching.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="stretch" arg="stretch" default="1"/>
      <param name="shift" arg="shift" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagSmear" reads-fft="true" writes-fft="true">
    <doc>Blurs a spectrum by averaging each magnitude with its neighbours.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="bins" default="1" type="ge-int">
      <doc>The number of neighbours on each side; more cost more CPU.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="bins" arg="bins" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagSquared" reads-fft="true" writes-fft="true">
    <doc>Squares the magnitude of every bin, which can make the sound far louder.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Max" reads-fft="true" writes-fft="true">
    <doc>Takes each bin from whichever of two spectra is stronger there.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Min" reads-fft="true" writes-fft="true">
    <doc>Takes each bin from whichever of two spectra is weaker there.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Mul" reads-fft="true" writes-fft="true">
    <doc>Multiplies two spectra, as complex numbers.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PhaseShift" reads-fft="true" writes-fft="true">
    <doc>Turns the phase of every bin by the same angle.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="shift">
      <doc>The angle in radians.</doc>
    </arg>
    <arg name="integrate" type="switch" default="0">
      <doc>1 to add up the angle from frame to frame, 0 to use it as it is.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="shift" arg="shift"/>
      <param name="integrate" arg="integrate" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PhaseShift270" reads-fft="true" writes-fft="true">
    <doc>Turns the phase of every bin by 270 degrees.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_PhaseShift90" reads-fft="true" writes-fft="true">
    <doc>Turns the phase of every bin by 90 degrees.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_RandComb" reads-fft="true" writes-fft="true" random="true">
    <doc>Clears a random choice of bins.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="wipe" default="0.5">
      <doc>The fraction of the bins to clear, 0 to 1.</doc>
    </arg>
    <arg name="trig" default="high" type="trig">
      <doc>Makes a new random choice each time it rises above 0.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="wipe" arg="wipe" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_RandWipe" reads-fft="true" writes-fft="true" random="true">
    <doc>Replaces a random choice of bins with those of another spectrum.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <arg name="wipe">
      <doc>The fraction of the bins taken from `chainB`, 0 to 1.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Makes a new random choice each time it rises above 0.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
      <param name="wipe" arg="wipe" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_RectComb" reads-fft="true" writes-fft="true">
    <doc>Keeps evenly spaced bands of a spectrum, and clears the gaps between them.</doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="numTeeth" default="1">
      <doc>The number of teeth across the spectrum.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>The offset of the comb, 0 to 1 for the distance between teeth.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The width of a tooth, as a fraction of the distance between teeth.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="chain"/>
      <param name="numTeeth" arg="numTeeth" default="0"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="width" arg="width" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_RectComb2" reads-fft="true" writes-fft="true">
    <doc>Takes evenly spaced bands from two spectra in turn.</doc>
    <rate name="control" method="apply"/>
    <arg name="chainA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="chainB" type="fft">
      <doc>The second chain, of the same FFT size.</doc>
    </arg>
    <arg name="numTeeth" default="1">
      <doc>The number of teeth across the spectrum.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>The offset of the comb, 0 to 1 for the distance between teeth.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The width of a tooth, as a fraction of the distance between teeth.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="chainA"/>
      <param name="bufferB" arg="chainB"/>
      <param name="numTeeth" arg="numTeeth" default="0"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="width" arg="width" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="PartConv" reads-buf="true" own-wires="true">
    <doc>Convolves a signal with a long impulse response, one partition at a time.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to convolve.</doc>
    </arg>
    <arg name="fftSize" type="ge-int" init="true">
      <must power-of-two="true" max="32768" otherwise="may-crash" so="the embedded engine can hang"/>
      <doc>Twice the partition length: a power of two, at least twice the block size, and the one that `buf` was prepared with.</doc>
      <must max="262144" otherwise="crash"/>
      <must power-of-two="true" otherwise="silence"/>
    </arg>
    <arg name="buf" type="buf" init="true">
      <doc>The spectra of the impulse response, as the buffer command `PreparePartConv` makes them.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="fftsize" arg="fftSize"/>
      <param name="irbufnum" arg="buf"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>

TcOsc : PureUGen {
	*ar { |freq = 440, shape = 0.5, mul = 1, add = 0| ^this.multiNew('audio', freq, shape).madd(mul, add) }
	*kr { |freq = 1| ^this.multiNew('control', freq, 0) }
	scaled { ^this * inputs[1] }
}
TcOscChild : TcOsc {}
TcPulse : TcOsc { signalRange { ^\unipolar } }
TcSine : SinOsc {}

TcFilter : Filter {
	*ar { |in, cutoff = 800| ^this.multiNew('audio', in, cutoff) }
}

TcSplit : MultiOutUGen {
	*ar { |count, in| ^this.multiNewList(['audio', count] ++ in.asArray) }
	init { |count ...given| inputs = given; ^this.initOutputs(count, rate) }
	checkInputs { ^this.checkNInputs(1) }
}

TcStereo : MultiOutUGen {
	*ar { |in| ^this.multiNew('audio', in) }
	init { |...given|
		inputs = given ++ [SampleRate.ir];
		channels = [OutputProxy(rate, this, 0), OutputProxy(rate, this, 1)];
		^channels
	}
}

TcTagged : UGen {
	*kr { |in, tag| ^this.multiNew('control', in, tag) }
	*new1 { |rate, in, tag| ^super.new.rate_(rate).addToSynth.init(in, *tag.asString.collectAs(_.ascii, Array)) }
}

TcSink : UGen {
	*ar { |in| this.multiNewList(['audio'] ++ this.replaceZeroesWithSilence(in.asArray)); ^0.0 }
	numOutputs { ^0 }
	writeOutputSpecs {}
}

TcCount : DUGen {
	*new { |from = 0, length = inf| ^this.multiNew('demand', length, from) }
}

PV_TcBlur : PV_ChainUGen {
	*new { |buffer, amount = 0.5| ^this.multiNew('control', buffer, amount) }
}

TcWide {
	*band { |in| ^HPF.perform(in.methodSelectorForRate, LPF.multiNew(in.rate, in, [300, 400])) }
	*ar { |in, width = 1|
		if(in.size > 2) { Error("TcWide takes two channels at most.").throw };
		if(in.size == 0) { ^Pan2.ar(in, \pan.kr(0)) };
		^Balance2.ar(in[0], in[1], width)
	}
}

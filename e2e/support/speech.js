// A stand-in for the Web Speech API's recogniser that follows the specification. Tests drive it through `speech`.
{
  const speech = { all: [], deny: false };
  window.speech = speech;

  class Recognition extends EventTarget {
    active = false;

    start() {
      if (this.active) throw new DOMException("Already started", "InvalidStateError");
      this.active = true;
      speech.all.push(this);
      setTimeout(() => (speech.deny ? this.fail("not-allowed") : this.active && this.fire("start")));
    }

    stop() {
      this.finish();
    }

    abort() {
      if (this.active) this.fail("aborted");
    }

    hear(transcript, isFinal) {
      this.fire("result", { resultIndex: 0, results: [Object.assign([{ transcript }], { isFinal })] });
      if (isFinal) this.finish();
    }

    fail(error) {
      setTimeout(() => this.fire("error", { error }));
      this.finish();
    }

    finish() {
      if (this.active) setTimeout(() => this.fire("end"));
      this.active = false;
    }

    fire(type, fields) {
      this.started ||= type === "start";
      const event = Object.assign(new Event(type), fields);
      this[`on${type}`]?.(event);
      this.dispatchEvent(event);
    }
  }

  const { name = "SpeechRecognition" } = document.currentScript?.dataset ?? {};
  window.SpeechRecognition = window.webkitSpeechRecognition = undefined;
  if (name) window[name] = Recognition;
}

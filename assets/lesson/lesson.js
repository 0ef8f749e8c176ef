// Lets each section's buttons drive its tracer, and answers its quiz.
await customElements.whenDefined("groundling-tracer");

for (const section of document.querySelectorAll("section:has(groundling-tracer)")) {
  const tracer = section.querySelector("groundling-tracer");
  const buttons = section.querySelectorAll("button[data-step]");
  const feedback = section.querySelector(".feedback");

  const mark = (current) => {
    for (const button of buttons) button.ariaCurrent = button === current ? "step" : null;
  };
  for (const button of buttons) {
    button.addEventListener("click", async () => {
      tracer.scrollIntoView({ block: "nearest" });
      await tracer.goTo(button.dataset.step);
      mark(button);
    });
  }
  tracer.addEventListener("stepchange", () => mark(null));
  tracer.addEventListener("quizanswer", ({ detail }) => {
    feedback.textContent = detail.correct ? feedback.dataset.right : feedback.dataset.wrong;
    feedback.scrollIntoView({ block: "nearest" });
  });
}

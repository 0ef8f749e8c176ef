// page.js: index.html, a page around one <groundling-tracer>.

import controls from "../assets/styles/controls.css";
import { defineTracer, type GroundlingTracer } from "./element/element";
import { Programs } from "./page/programs";
import { programsMenu } from "./page/programs-menu";
import { themeButton } from "./page/theme";
import { styleSheet } from "./widgets/dom";

/** The element's attributes that an iframe's address may give. */
const embedAttributes = ["editor", "controls", "views", "theme", "quiz"];

async function start(tracer: GroundlingTracer): Promise<void> {
  const query = new URLSearchParams(location.search);
  const embedded = query.has("embed");
  const programs = new Programs(tracer, !embedded);
  document.adoptedStyleSheets = [styleSheet(controls)];
  if (embedded) {
    tracer.replaceChildren();
    document.body.classList.add("embedded");
    for (const name of embedAttributes) {
      const value = query.get(name);
      if (value !== null) tracer.setAttribute(name, value);
    }
  } else {
    tracer.querySelector("[slot=start]")?.append(programsMenu(programs));
    tracer.querySelector("[slot=end]")?.append(themeButton(tracer));
  }
  // Defined only now, so that the first program it shows is the right one.
  await programs.openAddress();
  defineTracer();
}

const tracer = document.querySelector("groundling-tracer");
if (tracer) start(tracer);

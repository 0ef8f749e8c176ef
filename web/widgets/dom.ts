type Attributes = Record<string, string | boolean>;

/** Makes an element. Strings become text nodes, never markup, so a program cannot inject anything. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children);
  return element;
}

/** A field for program text, which a browser must neither correct nor capitalise. */
export function codeField(label: string, placeholder: string): HTMLInputElement {
  return html("input", {
    type: "text",
    class: "code",
    "aria-label": label,
    placeholder,
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
  });
}

/** Takes the place of a form, which a sandboxed iframe may not submit. */
export function onEnter(field: HTMLElement, action: (event: KeyboardEvent) => void): void {
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    // Or the same press would also push a button that the action focuses.
    event.preventDefault();
    action(event);
  });
}

/** Unlike a style element, such a sheet needs no exception in a content security policy. */
export function styleSheet(...texts: string[]): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.join("\n"));
  return sheet;
}

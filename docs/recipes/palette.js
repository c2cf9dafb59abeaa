// This is what a palette library would do. The fade needs none of it.
const field = document.querySelector(".palette input");
const status = document.querySelector(".palette p");
const commands = [...document.querySelectorAll("#commands li")];
let selected;

function select(command) {
  selected?.removeAttribute("aria-selected");
  selected = command;
  command?.setAttribute("aria-selected", "true");
  field.setAttribute("aria-activedescendant", command?.id ?? "");
  command?.scrollIntoView({ block: "nearest" });
}

function run(command) {
  select(command);
  status.textContent = `You chose “${command.textContent}”.`;
}

field.addEventListener("input", () => {
  const text = field.value.toLowerCase();
  for (const command of commands)
    command.hidden = !command.textContent.toLowerCase().includes(text);
  select(commands.find(({ hidden }) => !hidden));
  status.textContent = selected ? "Press Enter to choose." : "No command matches.";
});

field.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && selected) run(selected);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const shown = commands.filter(({ hidden }) => !hidden);
  select(shown[shown.indexOf(selected) + step] ?? selected);
});

for (const command of commands) command.addEventListener("click", () => run(command));

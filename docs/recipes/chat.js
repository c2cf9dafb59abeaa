// The fade needs none of this: it follows new messages by itself.
const messages = document.querySelector(".messages");
const composer = document.querySelector(".composer");
composer.addEventListener("submit", (event) => {
  event.preventDefault();
  const message = document.createElement("p");
  message.textContent = composer.querySelector("input").value;
  messages.append(message);
  messages.scrollTop = messages.scrollHeight;
  composer.reset();
});

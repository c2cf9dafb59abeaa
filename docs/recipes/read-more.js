const excerpt = document.querySelector(".excerpt");
excerpt.nextElementSibling.addEventListener("click", () => {
  excerpt.style.maxHeight = "none";
  excerpt.focus();
});

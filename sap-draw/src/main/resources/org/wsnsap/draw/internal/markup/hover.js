// Shows the details of the site nearest to the pointer. One listener serves any number of sites.
(() => {
  const data = document.currentScript.previousElementSibling;
  const picture = data.previousElementSibling.querySelector("svg");
  const tip = document.body.appendChild(document.createElement("div"));
  tip.className = "tip";
  tip.hidden = true;
  let spots;
  const show = (event) => {
    spots ??= data.textContent.trim().split("\n").map((line) => {
      const [x, y, text] = line.split("\t");
      return { x: +x, y: +y, text };
    });
    const at = new DOMPoint(event.clientX, event.clientY)
      .matrixTransform(picture.getScreenCTM().inverse());
    let nearest = [];
    let least = 15 * 15;
    for (const spot of spots) {
      const distance = (spot.x - at.x) ** 2 + (spot.y - at.y) ** 2;
      if (distance < least) {
        [nearest, least] = [[spot.text], distance];
      } else if (distance === least && nearest.length < 8) {
        nearest.push(spot.text);
      }
    }
    tip.hidden = nearest.length === 0;
    tip.innerText = nearest.join("\n");
    tip.style.left = "0";
    const left = Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20);
    tip.style.left = Math.max(0, left) + "px";
    tip.style.top = event.clientY + 16 + "px";
  };
  picture.addEventListener("pointermove", show);
  picture.addEventListener("pointerdown", show);
  picture.addEventListener("pointerleave", () => { tip.hidden = true; });
})();

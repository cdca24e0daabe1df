// Names and numbers, fitted to the room that a chart has for them.
"use strict";

const fontFamily = getComputedStyle(document.body).fontFamily;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 12) {
    ruler.font = `${size}px ${fontFamily}`;
    return ruler.measureText(text).width;
}

function widest(texts, size = 12) {
    return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** The text within a width. A number or letter at its end stays, because names often differ only there. */
function shorten(text, width, size = 12) {
    const full = textWidth(text, size);
    if (full <= width) return text;
    const letters = [...text];
    const suffix = [.../\d{1,6}$|(?<= ).$|$/u.exec(text)[0]].length;
    for (let keep = Math.ceil((letters.length * width) / full); keep > 0; keep--) {
        const tail = Math.min(suffix, keep - 1);
        const short = letters.slice(0, keep - tail).join("") + "…" + letters.slice(letters.length - tail).join("");
        if (textWidth(short, size) <= width) return short;
    }
    return "";
}

/** The text on up to `most` lines, broken between words. */
function wrap(text, width, most, size = 12) {
    const words = text.split(" ");
    const lines = [];
    while (words.length > 0) {
        let count = lines.length === most - 1 ? words.length : 1;
        while (count < words.length && textWidth(words.slice(0, count + 1).join(" "), size) <= width) count++;
        lines.push(shorten(words.splice(0, count).join(" "), width, size));
    }
    return lines;
}

/** ECharts caches text widths in a plain object, where a line such as "__proto__" would change every object there is. */
function inert(text) {
    return text.replace(/^\w+$/gm, (line) => (line in Object.prototype ? `${line}\u200b` : line));
}

function plain(number) {
    const notation = Math.abs(number) >= 1e9 ? "scientific" : "standard";
    return number.toLocaleString("en", { maximumSignificantDigits: 7, notation });
}

function duration(seconds) {
    const [factor, unit] = seconds > 0 && seconds < 1 ? [1000, "ms"] : [1, "s"];
    return `${plain(Number((seconds * factor).toPrecision(4)))} ${unit}`;
}

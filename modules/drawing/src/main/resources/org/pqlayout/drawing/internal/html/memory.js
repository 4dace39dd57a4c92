// Keeps the reader's choices and place in the browser's history, for Back and for a reload.
const SAVE_MILLISECONDS = 300; // Browsers refuse a page that saves many times a second.
let saving = 0;

// The file may have been written again since, with another layout.
const fingerprint = (text => {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash, 31) + text.charCodeAt(i) | 0;
  }
  return hash;
})(byId('data').textContent);

function save() {
  clearTimeout(saving);
  saving = 0;
  try {
    history.replaceState({fingerprint, state, on: pages.on, place: placeOfCamera(), search: byId('search').value}, '');
  } catch {
    // A preview in a sandbox has no history, and the page works without.
  }
}

function remember() {
  saving ||= setTimeout(save, SAVE_MILLISECONDS);
}

// Takes back the choices, and returns the place of the camera.
function recall() {
  const saved = history.state;
  if (saved?.fingerprint !== fingerprint) {
    return {isFitted: true};
  }
  Object.assign(state, saved.state);
  pages.on = saved.on;
  byId('search').value = saved.search;
  return saved.place;
}

addEventListener('beforeunload', save);

/** Whose page this is. A browser's tabs share one login, so all of them follow when it changes. */
const LOGIN = 'login';

/** Differs between any two logins, and is empty before one. */
export const login = document.documentElement.dataset.login ?? '';

localStorage.setItem(LOGIN, login);
addEventListener('storage', ({ key, newValue }) => {
  if (login && key === LOGIN && newValue !== login) {
    location.reload();
  }
});

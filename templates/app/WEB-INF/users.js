// One account, to start with. Ask your own user database or directory here before you deploy.
export const PASSWORD = process.env.ADMIN_PASSWORD ?? 'FIRST_PASSWORD';

/** The user, or `null`. */
export async function findUser(name, password) {
  return name === 'admin' && password === PASSWORD ? { id: 1, name: 'Admin', roles: ['admin'] } : null;
}

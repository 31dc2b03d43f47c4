import { Auth } from 'zfuse/server';
import { findUser } from './users.js';

export default class SignIn {
  name = '';
  password = '';
  problem = '';

  async signIn() {
    const user = await findUser(this.name, this.password);
    this.password = '';
    if (user) Auth.signIn(user);
    else this.problem = 'The name or the password is wrong.';
  }
}

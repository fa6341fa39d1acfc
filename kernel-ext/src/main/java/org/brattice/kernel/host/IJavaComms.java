package org.brattice.kernel.host;

import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import java.util.Map;
import java.util.function.Consumer;

/** The messages that IJava sends whether or not a cell is running. */
final class IJavaComms {
  private final CommManager manager;
  private final CommJson json;

  IJavaComms(CommManager manager) throws ReflectiveOperationException {
    this.manager = manager;
    this.json = new CommJson(CommMsgCommand.class);
  }

  /** The kernel's own way to update a display drops the message once the cell has ended. */
  void update(DisplayData data) {
    var context = Reflection.read(CommManager.class, manager, "context", MessageContext.class);
    var content = new PublishUpdateDisplayData(data);
    Reflection.read(CommManager.class, manager, "iopub", JupyterSocket.class)
        .sendMessage(new Message<>(context, content.getType(), content));
  }

  Channel open(
      String target,
      Map<String, Object> data,
      Map<String, Object> metadata,
      Consumer<Map<?, ?>> listener) {
    Comm comm =
        manager.openComm(
            target,
            (owner, id, name, opening) -> {
              json.fill(opening.getContent(), data);
              opening.getNonNullMetadata().putAll(metadata);
              return new Comm(owner, id, name) {
                @Override
                protected void onMessage(Message<CommMsgCommand> message) {
                  owner.setMessageContext(message);
                  listener.accept(json.read(message.getContent()));
                }

                @Override
                protected void onClose(Message<CommCloseCommand> message, boolean sending) {}
              };
            });
    return new Channel(comm.getID(), message -> json.send(comm, message));
  }
}

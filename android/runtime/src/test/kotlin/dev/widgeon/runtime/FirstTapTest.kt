package dev.widgeon.runtime

import dev.widgeon.runtime.platform.Message
import dev.widgeon.simulator.PhoneTest
import org.junit.Assert.assertEquals
import org.junit.Test

internal class FirstTapTest : PhoneTest() {
    @Test
    fun `the counter's tap loads no capability`() {
        val tap = Message(Message.Kind.SEND, "counter", 1, """{"type":"plus"}""").toReceiver(app)
        phone.kill()
        phone.broadcasts.sendFromSystem(tap)
        phone.settle()
        val provider = phone.running().instantiate(checkNotNull(tap.component).className, Any::class.java)
        val loaded = checkNotNull(provider.javaClass.classLoader).definedPackages.map {
            it.name.substringAfterLast('.')
        }
        assertEquals(listOf("1", "0"), counts())
        assertEquals(listOf("core"), listOf("core", "capabilities", "net").filter { it in loaded })
    }
}

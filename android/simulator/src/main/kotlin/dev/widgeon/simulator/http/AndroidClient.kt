package dev.widgeon.simulator.http

import android.os.Build
import com.android.okhttp.HttpHandler
import com.android.okhttp.HttpsHandler
import com.android.okhttp.Protocol
import com.android.okhttp.internal.Platform
import com.android.okhttp.internal.tls.OkHostnameVerifier
import java.net.URL
import java.net.URLConnection
import javax.net.ssl.SSLSocket

/** The `HttpURLConnection` of a phone, over the JVM's sockets and TLS. The JVM's own differs: it cannot send PATCH. */
internal object AndroidClient {
    init {
        val agent = "Dalvik/2.1.0 (Linux; U; Android ${Build.VERSION.RELEASE}; Widgeon simulator)"
        System.setProperty("http.agent", System.getProperty("http.agent", agent))
        Platform.getAndSetForTest(JvmPlatform())
    }

    fun open(url: URL): URLConnection {
        if (url.protocol == "http") return HttpHandler.createHttpOkUrlFactory(null).open(url)
        // On a phone this verifier is the default. The JVM's default refuses every host.
        return HttpsHandler.createHttpsOkUrlFactory(null)
            .apply { client().hostnameVerifier = OkHostnameVerifier.INSTANCE }
            .open(url)
    }

    /** Leaves out what needs Android's native TLS library. The JVM names the host to the server by itself. */
    private class JvmPlatform : Platform() {
        override fun configureTlsExtensions(socket: SSLSocket, host: String?, protocols: List<Protocol>) = Unit

        override fun getSelectedProtocol(socket: SSLSocket): String? = null

        override fun logW(warning: String) = Unit
    }
}
